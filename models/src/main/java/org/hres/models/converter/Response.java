package org.hres.models.converter;

import org.hres.models.numerics.Lag;
import org.hres.models.storage.Decay;

/**
 * A first-order lag on a per-unit value, with a limit on how fast it rises, and its exact solution while its target is
 * held. One instance serves one thread.
 */
public final class Response {
    /** The gap to the target below which the value counts as settled. */
    private static final double SETTLED = 1e-9;

    /** A slice of a lag lasts this share of its time constant plus of the time gone. */
    private static final double LAG_STRIDE = 0.025;

    /** A slice of a ramp covers this much. */
    private static final double RAMP_STRIDE = 0.01;

    private static final double LOG_OF_TEN = 2.302585092994046;

    private double target;
    private double timeConstant = 1;
    private double fastestRise = Double.POSITIVE_INFINITY;

    /** The time constant that covers 90 % of a step in the open-loop response time of IEEE 1547, both in s. */
    public static double timeConstant(double responseTime) {
        return responseTime / LOG_OF_TEN;
    }

    /** Sets the target, the time constant in s, and the fastest rise in 1/s, which may be infinite. */
    public void aim(double newTarget, double newTimeConstant, double newFastestRise) {
        target = newTarget;
        timeConstant = newTimeConstant;
        fastestRise = newFastestRise;
    }

    public double target() {
        return target;
    }

    /** In 1/s. */
    public double rate(double value) {
        return Math.min(Lag.rate(value, target, 1 / timeConstant), fastestRise);
    }

    /** Where a value is after a time in s. */
    public double after(double value, double time) {
        double ramp = rampTime(value);
        if (time <= ramp) {
            return risen(value, time);
        }
        double gap = (risen(value, ramp) - target) * Math.exp((ramp - time) / timeConstant);
        // A lag to zero would otherwise end in subnormal numbers, on which arithmetic is slow.
        return Math.abs(gap) < SETTLED * SETTLED ? target : target + gap;
    }

    /** The mean over that time, which is above zero. */
    public double mean(double value, double time) {
        double ramp = Math.min(rampTime(value), time);
        double rest = time - ramp;
        double lagMean = target + (risen(value, ramp) - target) * Decay.mean(rest / timeConstant);
        return ramp == 0 ? lagMean : (ramp * risen(value, ramp / 2) + rest * lagMean) / time;
    }

    /** The longest time in s for which the mean may stand for the value, when the target was set {@code gone} s ago. */
    public double slice(double value, double gone) {
        if (Math.abs(value - target) <= SETTLED) {
            return Double.POSITIVE_INFINITY;
        }
        return rampTime(value) > 0 ? RAMP_STRIDE / fastestRise : LAG_STRIDE * (timeConstant + gone);
    }

    /** How long the value still rises at its limit, in s. */
    private double rampTime(double value) {
        return Math.max(0, (target - value) / fastestRise - timeConstant);
    }

    private double risen(double value, double time) {
        return time == 0 ? value : value + fastestRise * time;
    }
}
