package org.hres.models.converter;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The volt-var curve of IEEE 1547-2018, with no reactive power between its two inner voltages.
 *
 * @param injection the reactive power at and below {@code voltage1}, over the rated apparent power
 * @param absorption what is taken at and above {@code voltage4}, likewise
 */
public record VoltVar(
        double voltage1, double voltage2, double voltage3, double voltage4, double injection, double absorption) {
    public VoltVar {
        Require.below("voltVarVoltage1", voltage1, "voltVarVoltage2", voltage2);
        Require.between("voltVarVoltage2, which voltVarVoltage3 bounds,", voltage2, 0, voltage3);
        Require.below("voltVarVoltage3", voltage3, "voltVarVoltage4", voltage4);
    }

    /** Positive toward the grid, where it raises the voltage. */
    public double reactivePower(double voltage) {
        double low = Limits.clamp((voltage2 - voltage) / (voltage2 - voltage1), 0, 1);
        double high = Limits.clamp((voltage - voltage3) / (voltage4 - voltage3), 0, 1);
        return injection * low - absorption * high;
    }
}
