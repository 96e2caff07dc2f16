package org.hres.models.converter;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The volt-watt curve of IEEE 1547-2018: rated power up to {@code voltage1}.
 *
 * @param leastPower what is allowed from {@code voltage2} on, over the rated power
 */
public record VoltWatt(double voltage1, double voltage2, double leastPower) {
    public VoltWatt {
        Require.below("voltWattVoltage1", voltage1, "voltWattVoltage2", voltage2);
    }

    /** The most active power, over the rated power. */
    public double powerLimit(double voltage) {
        return 1 - (1 - leastPower) * Limits.clamp((voltage - voltage1) / (voltage2 - voltage1), 0, 1);
    }
}
