package org.hres.models.grid;

import org.hres.models.numerics.Require;
import org.hres.models.storage.Decay;

/**
 * All machines of a system as one, with a governor, a reheat turbine and load damping. With w the deviation of the
 * frequency, g the lagged part of the governor's power and p the surplus of generation:
 *
 * <pre>
 * 2 H dw/dt = p + g − (F K + D) w,        T dg/dt = −(1 − F) K w − g
 * </pre>
 *
 * @param inertia H, in s
 * @param damping D
 * @param gain K, the inverse of the droop
 * @param fastShare F, the share of the governor's power that comes with no lag
 * @param timeConstant T, in s
 */
public record Swing(double inertia, double damping, double gain, double fastShare, double timeConstant) {
    public Swing {
        Require.positive("inertia constant", inertia);
        Require.nonNegative("load damping", damping);
        Require.positive("governor gain", gain);
        Require.between("governor's fast share", fastShare, 0, 1);
        Require.positive("governor time constant", timeConstant);
    }

    /** The two states, for {@link #advance} to work on. */
    public static final class Point {
        public double deviation;
        public double lagged;
    }

    /** What is left when only this share of the machines runs. The load stays. */
    public Swing withMachines(double share) {
        return new Swing(share * inertia, damping, share * gain, fastShare, timeConstant);
    }

    /** The power that the governors have added. */
    public double governorPower(double deviation, double lagged) {
        return lagged - fastShare * gain * deviation;
    }

    /** dw/dt in 1/s. */
    public double acceleration(double deviation, double lagged, double surplus) {
        return (surplus + governorPower(deviation, lagged) - damping * deviation) / (2 * inertia);
    }

    /** dg/dt in 1/s. */
    public double laggedRate(double deviation, double lagged) {
        return (-(1 - fastShare) * gain * deviation - lagged) / timeConstant;
    }

    /**
     * Moves on by a time t in s under a constant surplus. For a 2 × 2 matrix with eigenvalues m ± q,
     * exp(A t) = exp(m t) (cosh(q t) I + sinh(q t) / q (A − m I)).
     */
    public void advance(Point point, double surplus, double time) {
        double settled = surplus / (gain + damping);
        double settledLagged = -(1 - fastShare) * gain * settled;
        double w = point.deviation - settled;
        double g = point.lagged - settledLagged;
        double m = -((fastShare * gain + damping) / (2 * inertia) + 1 / timeConstant) / 2;
        double square = m * m - (gain + damping) / (2 * inertia * timeConstant);
        double q = Math.sqrt(Math.abs(square));
        double even;
        double odd;
        if (square < 0) {
            even = Math.exp(m * time) * Math.cos(q * time);
            odd = Math.exp(m * time) * Math.sin(q * time) / q;
        } else {
            double slow = Math.exp(Math.min(0, m + q) * time);
            odd = slow * time * Decay.mean(2 * q * time);
            even = slow - q * odd;
        }
        point.deviation = settled + even * w + odd * (acceleration(w, g, 0) - m * w);
        point.lagged = settledLagged + even * g + odd * (laggedRate(w, g) - m * g);
    }
}
