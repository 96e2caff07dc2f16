/**
 * The grid-side converter that WindTurbine, PvArray and Storage share, as one
 * {@link org.hres.fmi.component.Part}: {@link org.hres.fmu.converter.GridConverter}.
 */
package org.hres.fmu.converter;
