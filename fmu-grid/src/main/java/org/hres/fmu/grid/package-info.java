/** The Grid FMU: the voltage and the frequency that a plant's converters see. */
package org.hres.fmu.grid;
