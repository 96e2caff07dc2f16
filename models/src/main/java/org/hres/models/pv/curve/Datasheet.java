package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * A module's three rated points, in A and V.
 *
 * @param currentCoefficient change of the short-circuit current with temperature, A/K
 * @param voltageCoefficient change of the open-circuit voltage with temperature, V/K
 */
public record Datasheet(
        double shortCircuitCurrent,
        double openCircuitVoltage,
        double mppCurrent,
        double mppVoltage,
        double currentCoefficient,
        double voltageCoefficient) {
    public Datasheet {
        Require.positive("mppCurrent", mppCurrent);
        Require.positive("mppVoltage", mppVoltage);
        Require.below("mppCurrent", mppCurrent, "shortCircuitCurrent", shortCircuitCurrent);
        Require.below("mppVoltage", mppVoltage, "openCircuitVoltage", openCircuitVoltage);
    }

    /** In W. */
    public double maximumPower() {
        return mppVoltage * mppCurrent;
    }

    /** The voltage in V of the maximum power point, with the cells this many K above the reference. */
    double mppVoltageAfter(double warming) {
        return mppVoltage + voltageCoefficient * warming;
    }
}
