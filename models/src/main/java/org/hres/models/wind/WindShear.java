package org.hres.models.wind;

import org.hres.models.numerics.Require;

/** The ratio of the wind at the hub to the wind where it is measured, over flat land. Lengths are in m. */
public final class WindShear {
    private WindShear() {}

    /** Hassan and Sidorov, eq. 6. */
    public static double powerLaw(double hubHeight, double measurementHeight, double exponent) {
        return Math.pow(hubHeight / measurementHeight, exponent);
    }

    /** Enagi et al. 2019, eq. 3.19, for a neutral atmosphere. */
    public static double logarithmic(double hubHeight, double measurementHeight, double roughnessLength) {
        Require.below("roughnessLength", roughnessLength, "measurementHeight", measurementHeight);
        Require.below("roughnessLength", roughnessLength, "hubHeight", hubHeight);
        return Math.log(hubHeight / roughnessLength) / Math.log(measurementHeight / roughnessLength);
    }
}
