package org.hres.models.pv;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The DC voltages, in V, between which an inverter can track.
 *
 * @param minimum zero for no bound
 */
public record VoltageWindow(double minimum, double maximum) {
    public VoltageWindow {
        Require.nonNegative("minimumDcVoltage", minimum);
        Require.below("minimumDcVoltage", minimum, "maximumDcVoltage", maximum);
    }

    /** The nearest voltage in the window. */
    public double nearest(double voltage) {
        return Limits.clamp(voltage, minimum > 0 ? minimum : Double.NEGATIVE_INFINITY, maximum);
    }
}
