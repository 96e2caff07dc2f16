package org.hres.fmu.wind;

/** The parts of a dynamic turbine that an {@link Operator} measures and drives. */
record Hardware(
        Rating rating,
        Inflow inflow,
        GridConnection grid,
        Aerodynamics aerodynamics,
        Mechanics mechanics,
        PitchControl pitch) {
    /** The most generator torque in N·m within the power limit and the converter's current limit, at a speed in rad/s. */
    double passableTorque(Instant now, double generatorSpeed) {
        return now.torqueOf(grid.limited(now.allowedPower), generatorSpeed);
    }
}
