/** Run-of-river hydro power. */
package org.hres.models.hydro;
