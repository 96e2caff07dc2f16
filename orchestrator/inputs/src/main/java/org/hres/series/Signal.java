package org.hres.series;

/**
 * A quantity over time. A step takes its mean, so that resampling conserves energy. The answer depends on the
 * arguments alone, whatever was asked before, because steps are repeated and runs are resumed.
 */
@FunctionalInterface
public interface Signal {
    /** The mean between two times in s from the start of the run; the value just after {@code from} if equal. */
    double mean(double from, double to);

    /** This signal from a time on, which becomes time zero. */
    default Signal shifted(double seconds) {
        return seconds == 0 ? this : (from, to) -> mean(from + seconds, to + seconds);
    }

    /** This signal for a discrete input: a step takes the value at its start, whatever rounding has done to that. */
    default Signal sampled() {
        return (from, to) -> {
            double start = from + 1e-9 * (to - from) + 4 * Math.ulp(from);
            return mean(start, start);
        };
    }

    /** A signal that never changes. */
    static Signal constant(double value) {
        return (from, to) -> value;
    }
}
