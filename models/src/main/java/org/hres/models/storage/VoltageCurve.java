package org.hres.models.storage;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/** A cell's open-circuit voltage: straight lines between points at equal steps of the state of charge. */
public final class VoltageCurve {
    private final double[] voltages;
    private final double[] integrals;
    private final int segments;

    /** Takes the voltages in V from empty to full. They may not fall. */
    public VoltageCurve(double... voltages) {
        Require.positive("number of voltage segments", voltages.length - 1);
        Require.nonNegative("open-circuit voltage when empty", voltages[0]);
        this.voltages = voltages.clone();
        segments = voltages.length - 1;
        integrals = new double[voltages.length];
        for (int i = 1; i <= segments; i++) {
            String point = "openCircuitVoltage" + 100 * i / segments;
            Require.positive(point, voltages[i]);
            Require.nonNegative("the rise up to " + point, voltages[i] - voltages[i - 1]);
            integrals[i] = integrals[i - 1] + (voltages[i - 1] + voltages[i]) / (2 * segments);
        }
    }

    /** In V. */
    double voltage(double stateOfCharge) {
        int segment = segment(stateOfCharge, true);
        return voltages[segment] + slope(segment) * (stateOfCharge - knot(segment));
    }

    /** The energy per charge capacity up to a state of charge, in V. */
    double integral(double stateOfCharge) {
        int segment = segment(stateOfCharge, true);
        return integrals[segment] + (voltages[segment] + voltage(stateOfCharge)) / 2 * (stateOfCharge - knot(segment));
    }

    /** The segment that a rising or a falling state of charge is about to move in. */
    int segment(double stateOfCharge, boolean rising) {
        int nearest = (int) Limits.clamp(stateOfCharge * segments + 0.5, 0, segments);
        boolean above = rising ? stateOfCharge >= knot(nearest) : stateOfCharge > knot(nearest);
        return Math.max(0, Math.min(segments - 1, above ? nearest : nearest - 1));
    }

    /** The state of charge at which a segment starts. */
    double knot(int segment) {
        return (double) segment / segments;
    }

    /** In V per unit of state of charge. */
    double slope(int segment) {
        return (voltages[segment + 1] - voltages[segment]) * segments;
    }
}
