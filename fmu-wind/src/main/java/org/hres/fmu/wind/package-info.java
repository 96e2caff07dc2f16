/** The WindTurbine FMU: one part for each subsystem, which declares its variables and binds them to the models. */
package org.hres.fmu.wind;
