/**
 * A grid-following converter as a balanced phasor (RMS) model: the grid-support curves of IEEE 1547-2018, reactive
 * current in a fault, and the current limit. Voltages, currents and powers are per unit.
 */
package org.hres.models.converter;
