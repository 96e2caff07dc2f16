package org.hres.models.pv;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The Sandia inverter model (King et al. 2007, as pvlib gives it), of which a constant efficiency and the PVWatts
 * part-load curve are special cases. Powers are in W.
 *
 * <p>Unlike the published form it is continuous where the inverter starts, and at any voltage its output rises with its
 * input and never exceeds it.
 *
 * @param ratedPower P_aco, the largest AC power
 * @param ratedDcPower P_dco, the DC power that gives it at the nominal voltage
 * @param startPower P_so, the DC power at which output begins
 * @param curvature C_0, 1/W
 * @param nightConsumption P_nt, drawn from the grid in the dark
 */
public record Inverter(
        double ratedPower,
        double ratedDcPower,
        double startPower,
        double curvature,
        VoltageEffect voltageEffect,
        double nightConsumption) {
    // PVWatts 5: η = η_nominal/0.9637 (0.9858 − 0.0162 ζ − 0.0059/ζ), with ζ the DC power over its rating.
    private static final double PVWATTS_LINEAR = 0.9858;
    private static final double PVWATTS_SQUARE = 0.0162;
    private static final double PVWATTS_CONSTANT = 0.0059;

    /**
     * The relative change per volt of P_dco (C_1), P_so (C_2) and C_0 (C_3).
     *
     * @param nominalVoltage V_dco, V
     */
    public record VoltageEffect(double nominalVoltage, double c1, double c2, double c3) {
        static final VoltageEffect NONE = new VoltageEffect(0, 0, 0, 0);
    }

    public Inverter {
        Require.nonNegative("inverterRatedPower", ratedPower);
        Require.nonNegative("nightConsumption", nightConsumption);
        if (ratedPower > 0) {
            Require.efficiency("inverterRatedPower over sandiaDcPower", ratedPower / ratedDcPower);
            Require.between("sandiaStartPower", startPower, 0, ratedDcPower / 2);
        }
    }

    /** The same efficiency at every load. */
    public static Inverter constant(double ratedPower, double efficiency, double nightConsumption) {
        return new Inverter(ratedPower, ratedPower / efficiency, 0, 0, VoltageEffect.NONE, nightConsumption);
    }

    /** The PVWatts curve, which has the given efficiency at full load. */
    public static Inverter partLoad(double ratedPower, double efficiency, double nightConsumption) {
        double dcPower = ratedPower / efficiency;
        double root = Math.sqrt(PVWATTS_LINEAR * PVWATTS_LINEAR - 4 * PVWATTS_SQUARE * PVWATTS_CONSTANT);
        double startPower = dcPower * 2 * PVWATTS_CONSTANT / (PVWATTS_LINEAR + root);
        double scale = efficiency / (PVWATTS_LINEAR - PVWATTS_SQUARE - PVWATTS_CONSTANT);
        double curvature = ratedPower > 0 ? -scale * PVWATTS_SQUARE / dcPower : 0;
        return new Inverter(ratedPower, dcPower, startPower, curvature, VoltageEffect.NONE, nightConsumption);
    }

    /** Several of these, sharing the array equally. */
    public Inverter times(int count) {
        return new Inverter(
                count * ratedPower,
                count * ratedDcPower,
                count * startPower,
                curvature / count,
                voltageEffect,
                count * nightConsumption);
    }

    /** The DC power above which the inverter clips, at a DC voltage in V. */
    public double clippingPower(double voltage) {
        double power = ratedDcPower * (1 + voltageEffect.c1 * (voltage - voltageEffect.nominalVoltage));
        return power > ratedPower ? power : ratedPower;
    }

    /** The AC power before clipping, for a DC power of zero or more at a voltage in V. */
    public double unclippedPower(double dcPower, double voltage) {
        double full = clippingPower(voltage);
        double offset = voltage - voltageEffect.nominalVoltage;
        double start = Limits.clamp(startPower * (1 + voltageEffect.c2 * offset), 0, full / 2);
        double output = 0;
        if (dcPower >= full) {
            output = ratedPower + (dcPower - full);
        } else if (dcPower > start) {
            double span = full - start;
            double slope = ratedPower / span;
            double bend = Limits.clamp(curvature * (1 + voltageEffect.c3 * offset) * span, -slope, slope);
            double input = dcPower - start;
            output = Limits.clamp(input * (slope + bend * (input / span - 1)), 0, dcPower);
        }
        // The array takes over the standby load as the light comes.
        double selfSupplied = start > nightConsumption ? start : nightConsumption;
        return dcPower < selfSupplied ? output - nightConsumption * (1 - dcPower / selfSupplied) : output;
    }
}
