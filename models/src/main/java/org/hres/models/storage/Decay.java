package org.hres.models.storage;

/**
 * The exact solution of dy/dt = a − y/τ over a step h, to full precision however short the step. With x = h/τ and an
 * initial slope r, y ends at y + r h mean(x) and averages y + r h meanRise(x).
 */
public final class Decay {
    /** Below this the closed forms lose digits to cancellation, and the series converges within its terms. */
    private static final double SERIES_BOUND = 0.25;

    private static final int SERIES_TERMS = 14;

    private Decay() {}

    /** (1 − exp(−x)) / x: the mean of a decay from 1 over x time constants. */
    public static double mean(double x) {
        return x < SERIES_BOUND ? 1 - x * meanRise(x) : (1 - Math.exp(-x)) / x;
    }

    /** (1 − mean(x)) / x, which is ½ at zero. */
    static double meanRise(double x) {
        if (x >= SERIES_BOUND) {
            return (1 - mean(x)) / x;
        }
        double term = 0.5;
        double sum = term;
        for (int n = 3; n < SERIES_TERMS && Math.abs(term) > 1e-17; n++) {
            term *= -x / n;
            sum += term;
        }
        return sum;
    }

    /** The time in s to cover what the initial slope would cover in {@code linearTime}, at a decay rate in 1/s. */
    static double timeToCover(double linearTime, double decayRate) {
        double left = 1 - decayRate * linearTime;
        if (left <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        // Dividing by the rounded difference cancels the rounding in the logarithm's argument.
        return left == 1 ? linearTime : linearTime * Math.log(left) / (left - 1);
    }
}
