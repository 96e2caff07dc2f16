package org.hres.models.wind.rings;

import org.hres.models.numerics.Require;

/**
 * The steady wind over the rotor, as a share of the hub's: a power law of height, and the potential flow round a
 * cylinder below the hub. Lengths are in rotor radii.
 *
 * @param shearExponent 0 for none
 * @param towerRadius 0 for none
 * @param hubOffset downwind of the tower's axis
 * @param tilt rad, of the shaft, positive where its upwind end is raised
 */
public record SteadyField(double shearExponent, double hubHeight, double towerRadius, double hubOffset, double tilt) {
    private static final int STRIPS = 8;
    private static final int ANGLES = 180;

    public SteadyField {
        if (shearExponent != 0 && !(hubHeight > 1)) {
            throw new IllegalArgumentException("rotorShearExponent needs a hubHeight above rotorRadius");
        }
        if (towerRadius > 0) {
            double nearest = hubOffset < 0 ? -hubOffset + Math.min(0, Math.sin(tilt)) : 0;
            Require.below(
                    "half of towerShadowDiameter, over rotorRadius,",
                    towerRadius,
                    "the blades' distance upwind of the tower's axis",
                    nearest);
        }
    }

    public boolean isUniform() {
        return shearExponent == 0 && towerRadius == 0;
    }

    /** A ring's mean, and then the coefficients of the cosines of 3, 6, … times the azimuth, which is 0 at the top. */
    double[] series(Ring ring) {
        double[] series = new double[RingStatistics.HARMONICS + 1];
        series[0] = 1;
        for (int step = 0; step < ANGLES && !isUniform(); step++) {
            double azimuth = Math.PI * (step + 0.5) / ANGLES;
            double excess = 0;
            for (int i = 0; i < STRIPS; i++) {
                excess += ring.stripWeight(i, STRIPS) * (at(ring.strip(i, STRIPS), azimuth) - 1) / ANGLES;
            }
            for (int order = 0; order < series.length; order++) {
                series[order] += (order == 0 ? 1 : 2) * excess * Math.cos(RingStatistics.BLADES * order * azimuth);
            }
        }
        return series;
    }

    private double at(double radius, double azimuth) {
        double up = radius * Math.cos(azimuth);
        double sheared = shearExponent == 0 ? 1 : Math.pow(1 + up / hubHeight, shearExponent);
        if (up >= 0 || towerRadius == 0) {
            return sheared;
        }
        double x = hubOffset + up * Math.sin(tilt);
        double y = radius * Math.sin(azimuth);
        double squared = x * x + y * y;
        return sheared * (1 - towerRadius * towerRadius * (x * x - y * y) / (squared * squared));
    }
}
