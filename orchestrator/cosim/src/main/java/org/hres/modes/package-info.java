/** Small-signal analysis: the built-in components and their connections, linearised as one system. */
package org.hres.modes;
