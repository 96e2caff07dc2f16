package org.hres.models.pv.curve;

/** A Shockley diode, I = I_0 (exp(u/a) − 1), with its current and two derivatives at the voltage last applied. */
final class Diode {
    /** Keeps currents finite at any voltage. No operating point comes near it. */
    private static final double LARGEST_EXPONENT = 500;

    /** Below this, exp(x) − 1 and ln(1 + x) cancel. The native build's expm1 and log1p are no better. */
    private static final double SMALL = 1e-4;

    private double saturationCurrent;
    private double scale = 1;
    private double inverseScale = 1;

    double current;
    double conductance;
    double curvature;

    /** Sets I_0 in A, and a = n N_s kT/q in V. */
    void set(double newSaturationCurrent, double newScale) {
        saturationCurrent = newSaturationCurrent;
        scale = newScale;
        inverseScale = 1 / newScale;
    }

    double scale() {
        return scale;
    }

    void apply(double voltage) {
        double x = voltage * inverseScale;
        double growth = x > -SMALL && x < SMALL
                ? x * (1 + x / 2 * (1 + x / 3))
                : Math.exp(x < LARGEST_EXPONENT ? x : LARGEST_EXPONENT) - 1;
        current = saturationCurrent * growth;
        conductance = (current + saturationCurrent) * inverseScale;
        curvature = conductance * inverseScale;
    }

    /** The voltage in V at which the diode passes a current in A of zero or more. */
    double voltageAt(double forwardCurrent) {
        double x = forwardCurrent / saturationCurrent;
        double exponent = x < SMALL ? x * (1 - x * (0.5 - x / 3)) : Math.log(1 + x);
        return scale * (exponent < LARGEST_EXPONENT ? exponent : LARGEST_EXPONENT);
    }
}
