package org.hres.modes;

import java.util.List;

/**
 * An eigenvalue σ + jω, which stands for its conjugate too.
 *
 * @param growthRate σ in 1/s; negative for a mode that dies away
 * @param angularFrequency ω in rad/s; zero for a mode that does not ring
 * @param states those that take part, the leading one first
 */
public record Eigenmode(double growthRate, double angularFrequency, List<Share> states) {
    /** A state's participation factor; those of a mode add up to 1. */
    public record Share(String state, double share) {}

    /** What it rings at, in Hz. */
    public double frequency() {
        return angularFrequency / (2 * Math.PI);
    }

    /** What it would ring at with no damping, in Hz. */
    public double naturalFrequency() {
        return Math.hypot(growthRate, angularFrequency) / (2 * Math.PI);
    }

    public double dampingRatio() {
        return growthRate == 0 ? 0 : -growthRate / Math.hypot(growthRate, angularFrequency);
    }
}
