/** System Structure and Parameterization: reads SSP 1.0 and 2.0 into a wired system, and writes one as SSP 1.0. */
package org.hres.ssp;
