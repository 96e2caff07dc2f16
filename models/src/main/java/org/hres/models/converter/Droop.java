package org.hres.models.converter;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The frequency droop of IEEE 1547-2018, which counts from the edge of the deadband.
 *
 * @param deadband to either side, over the nominal frequency
 * @param droop the share of the nominal frequency that moves the power by its rating
 */
public record Droop(double deadband, double droop) {
    /** Takes a store from full charge to full discharge. More would only wind the response up. */
    private static final double LARGEST_CHANGE = 2;

    public Droop {
        Require.nonNegative("droop deadband", deadband);
        Require.positive("droop", droop);
    }

    /** The change of power over the rated power, at a deviation over the nominal frequency. */
    public double powerChange(double deviation) {
        double beyond = deviation - Limits.clamp(deviation, -deadband, deadband);
        return Limits.clamp(-beyond / droop, -LARGEST_CHANGE, LARGEST_CHANGE);
    }
}
