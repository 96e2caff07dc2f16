/** The wind that three turning blades meet, on three rings: turbulence, shear and the flow round the tower. */
package org.hres.models.wind.rings;
