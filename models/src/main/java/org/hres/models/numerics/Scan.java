package org.hres.models.numerics;

import java.util.function.DoubleUnaryOperator;

/** Searches along an interval, for functions that may have several roots or peaks. For set-up, not for hot paths. */
public final class Scan {
    private static final int SAMPLES = 100;
    private static final int REFINEMENTS = 52;

    private Scan() {}

    /** The first point on the way from one end to the other where a function is zero or more; NaN if none is. */
    public static double firstNonNegative(DoubleUnaryOperator function, double from, double to) {
        double previous = from;
        for (int i = 0; i <= SAMPLES; i++) {
            double point = from + (to - from) * i / SAMPLES;
            if (function.applyAsDouble(point) >= 0) {
                return i == 0 ? from : bisect(function, previous, point);
            }
            previous = point;
        }
        return Double.NaN;
    }

    /** Where a function is greatest between two bounds. */
    public static double peak(DoubleUnaryOperator function, double lower, double upper) {
        double reach = (upper - lower) / SAMPLES;
        double best = lower;
        for (int i = 1; i <= SAMPLES; i++) {
            best = higher(function, best, lower + i * reach);
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            reach /= 2;
            double side = higher(function, Math.max(lower, best - reach), Math.min(upper, best + reach));
            best = higher(function, best, side);
        }
        return best;
    }

    private static double higher(DoubleUnaryOperator function, double first, double second) {
        return function.applyAsDouble(second) > function.applyAsDouble(first) ? second : first;
    }

    private static double bisect(DoubleUnaryOperator function, double negativeAt, double nonNegativeAt) {
        double outside = negativeAt;
        double inside = nonNegativeAt;
        for (int i = 0; i < REFINEMENTS; i++) {
            double middle = (outside + inside) / 2;
            if (function.applyAsDouble(middle) >= 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
