/** The roles in a plant and their ports. Each component module declares its own types in these terms. */
package org.hres.roles;
