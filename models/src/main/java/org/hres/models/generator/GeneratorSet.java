package org.hres.models.generator;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * A running generator set with a straight fuel curve. Below its minimum load, a load bank takes the difference.
 *
 * @param ratedPower W
 * @param minimumLoad as a share of the rated power
 * @param fuelIntercept m³/s at no load, per W of rated power
 * @param fuelSlope m³/s per W of load
 */
public record GeneratorSet(double ratedPower, double minimumLoad, double fuelIntercept, double fuelSlope) {
    public GeneratorSet {
        Require.nonNegative("rated power", ratedPower);
        Require.between("minimum load", minimumLoad, 0, 1);
        Require.nonNegative("fuel curve intercept", fuelIntercept);
        Require.nonNegative("fuel curve slope", fuelSlope);
    }

    /** In W. */
    public double minimumPower() {
        return minimumLoad * ratedPower;
    }

    /** The power in W that reaches the plant under a demand. */
    public double deliveredPower(double demand) {
        return Limits.clamp(demand, 0, ratedPower);
    }

    /** The power in W that the load bank takes under a demand. */
    public double dumpedPower(double demand) {
        return Math.max(0, minimumPower() - deliveredPower(demand));
    }

    /** In m³/s, under a demand in W. */
    public double fuelFlow(double demand) {
        return fuelIntercept * ratedPower + fuelSlope * Math.max(minimumPower(), deliveredPower(demand));
    }
}
