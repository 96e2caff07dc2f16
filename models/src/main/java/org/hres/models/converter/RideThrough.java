package org.hres.models.converter;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * Reactive current in proportion to how far the voltage lies outside its normal band.
 *
 * @param gain current over voltage, the k factor of grid codes
 */
public record RideThrough(double lowVoltage, double highVoltage, double gain) {
    public RideThrough {
        Require.positive("rideThroughLowVoltage", lowVoltage);
        Require.below("rideThroughLowVoltage", lowVoltage, "rideThroughHighVoltage", highVoltage);
        Require.nonNegative("rideThroughGain", gain);
    }

    /** The reactive current that is asked for. The part that gives an ordered reactive power stops rising in a dip. */
    public double reactiveCurrent(double voltage, double orderedPower) {
        double outside = Limits.clamp(voltage, lowVoltage, highVoltage) - voltage;
        return orderedPower / Math.max(voltage, lowVoltage) + gain * outside;
    }
}
