/**
 * The grid-side converter that sources and stores share. {@link org.hres.fmu.converter.GridConverter} has the equations
 * of its active power, and {@link org.hres.fmu.converter.ConverterComponent} runs it through the FMI life cycle.
 */
package org.hres.fmu.converter;
