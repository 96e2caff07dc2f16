/**
 * The current-voltage curve of one PV module under five models, and the fit of an equivalent circuit to a datasheet.
 */
package org.hres.models.pv.curve;
