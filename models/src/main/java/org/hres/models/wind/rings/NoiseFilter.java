package org.hres.models.wind.rings;

import java.util.function.DoubleUnaryOperator;

/**
 * The weights that turn white noise into the knots of a quadratic spline, which then has unit variance.
 *
 * @param spacing m of wind from knot to knot
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record NoiseFilter(double spacing, double[] taps) {
    /** In lags. The response of two lags has by then spent all but 2e-5 of its variance. */
    private static final int MEMORY = 8;

    private static final int FREQUENCIES = 1024;

    /** Two equal lags, each of a length in m. */
    static NoiseFilter twoLags(double lag, int knotsPerLag) {
        double[] response = new double[MEMORY * knotsPerLag + 1];
        for (int knot = 0; knot < response.length; knot++) {
            response[knot] = knot * Math.exp(-(double) knot / knotsPerLag);
        }
        return new NoiseFilter(lag / knotsPerLag, forSpline(response));
    }

    /** A spectrum of any size over the cycles per m. It reaches as far to both sides as lags of a length in m would. */
    static NoiseFilter of(DoubleUnaryOperator spectrum, double lag, int knotsPerLag) {
        double spacing = lag / knotsPerLag;
        int reach = MEMORY * knotsPerLag;
        double[] response = new double[2 * reach + 1];
        for (int i = 0; i < FREQUENCIES; i++) {
            double cyclesPerKnot = (i + 0.5) / (2 * FREQUENCIES);
            double cosine = Math.cos(2 * Math.PI * cyclesPerKnot);
            double term = Math.sqrt(spectrum.applyAsDouble(cyclesPerKnot / spacing));
            double before = term * cosine;
            for (int knot = 0; knot <= reach; knot++) {
                response[reach + knot] += term;
                double next = 2 * cosine * term - before;
                before = term;
                term = next;
            }
        }
        for (int knot = 1; knot <= reach; knot++) {
            response[reach - knot] = response[reach + knot];
        }
        return new NoiseFilter(spacing, forSpline(response));
    }

    /** Sharpens a response by as much as the spline smooths, and scales it. */
    private static double[] forSpline(double[] response) {
        double[] taps = new double[response.length];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = 1.25 * response[i] - 0.125 * (at(response, i - 1) + at(response, i + 1));
        }
        // The mean square of a quadratic spline follows from the quintic one's values at its knots.
        double variance = 0;
        for (int i = 0; i < taps.length; i++) {
            variance += taps[i] * (66 * taps[i] + 52 * at(taps, i + 1) + 2 * at(taps, i + 2)) / 120;
        }
        for (int i = 0; i < taps.length; i++) {
            taps[i] /= Math.sqrt(variance);
        }
        return taps;
    }

    private static double at(double[] values, int index) {
        return index >= 0 && index < values.length ? values[index] : 0;
    }
}
