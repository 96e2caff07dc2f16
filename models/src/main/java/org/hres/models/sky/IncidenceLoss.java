package org.hres.models.sky;

/** How much of a slanting beam the module's glass lets through, relative to a beam that strikes it square. */
public enum IncidenceLoss {
    NONE,
    /** Fresnel reflection and absorption in 2 mm of glass with an index of 1.526 and an extinction of 4/m. */
    PHYSICAL,
    /** 1 − 0.05 (1/cos θ − 1). */
    ASHRAE,
    /** Martin and Ruiz, with an angular loss coefficient of 0.16. */
    MARTIN_RUIZ;

    private static final double INDEX = 1.526;
    private static final double OPTICAL_DEPTH = 4 * 0.002;

    /** The share that passes, at the cosine of the angle between the beam and the normal. */
    public double factor(double cosIncidence) {
        return switch (this) {
            case NONE -> 1;
            case PHYSICAL -> transmittance(cosIncidence) / transmittance(1);
            case ASHRAE -> Math.max(0, 1 - 0.05 * (1 / cosIncidence - 1));
            case MARTIN_RUIZ -> Math.expm1(-cosIncidence / 0.16) / Math.expm1(-1 / 0.16);
        };
    }

    private static double transmittance(double outside) {
        double inside = Math.sqrt(1 - (1 - outside * outside) / (INDEX * INDEX));
        double s = (outside - INDEX * inside) / (outside + INDEX * inside);
        double p = (inside - INDEX * outside) / (inside + INDEX * outside);
        return (1 - (s * s + p * p) / 2) * Math.exp(-OPTICAL_DEPTH / inside);
    }
}
