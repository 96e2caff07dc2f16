package org.hres.fmu.wind;

import org.hres.fmi.component.Real;

/** The parts of a dynamic turbine that an {@link Operator} measures and drives. */
record Hardware(
        Rating rating,
        Inflow inflow,
        GridConnection grid,
        Aerodynamics aerodynamics,
        Mechanics mechanics,
        PitchControl pitch) {
    /** The most generator torque in N·m that the power limit allows at a generator speed in rad/s. */
    double allowedTorque(double generatorSpeed) {
        return torqueOf(grid.allowedPower(), generatorSpeed);
    }

    /** The same, within the converter's current limit too. */
    double passableTorque(double generatorSpeed) {
        return torqueOf(grid.limited(grid.allowedPower()), generatorSpeed);
    }

    /** The torque in N·m that generates an electrical power in W; no limit at rest. */
    double torqueOf(double power, double generatorSpeed) {
        return generatorSpeed > 0 ? power / (rating.generatorEfficiency.get() * generatorSpeed) : Real.UNLIMITED;
    }
}
