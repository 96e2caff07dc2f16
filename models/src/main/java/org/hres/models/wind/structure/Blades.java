package org.hres.models.wind.structure;

/**
 * The blades' two modes, at right angles to each other.
 *
 * @param twist rad, from the rotor's plane to the edgewise direction at zero pitch
 * @param rootShare the radius at which they begin, over the rotor's
 */
public record Blades(BladeMode flap, BladeMode edge, double twist, double rootShare) {}
