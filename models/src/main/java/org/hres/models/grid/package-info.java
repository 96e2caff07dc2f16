/**
 * The power system as a plant sees it, in balanced phasors: a source behind an impedance, and one frequency for all
 * machines. Values are per unit.
 */
package org.hres.models.grid;
