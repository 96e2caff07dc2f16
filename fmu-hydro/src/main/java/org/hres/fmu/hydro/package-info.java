/** The HydroTurbine FMU, and what it is in a plant. */
package org.hres.fmu.hydro;
