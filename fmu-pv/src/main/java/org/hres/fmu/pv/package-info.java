/** The PvArray FMU: binds the models of modules, tracking and inverter to their variables. */
package org.hres.fmu.pv;
