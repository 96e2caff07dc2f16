package org.hres.models.numerics;

/** The first-order lag. */
public final class Lag {
    /** A lag stops this near its target, or it would decay into subnormal numbers, on which arithmetic is slow. */
    private static final double NEGLIGIBLE = 1e-30;

    private Lag() {}

    /** The rate at which a value follows its target, with a bandwidth in 1/s: the inverse of the time constant. */
    public static double rate(double value, double target, double bandwidth) {
        double gap = target - value;
        return Math.abs(gap) < NEGLIGIBLE ? 0 : gap * bandwidth;
    }

    /** The same, no faster than a limit in either direction. */
    public static double limitedRate(double value, double target, double bandwidth, double limit) {
        return Limits.clamp(rate(value, target, bandwidth), -limit, limit);
    }
}
