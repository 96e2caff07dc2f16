package org.hres.fmi.runtime;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * Tries a short interval as one Dormand-Prince step on Hipparchus's tableau, with no allocation. Most steps of a
 * transient run are that easy, and setting up Hipparchus's integrator would cost three times the step itself.
 */
final class SingleStep {
    /** The fifth-order weights less the fourth-order ones (Dormand and Prince 1980). */
    private static final double[] ERROR_WEIGHTS = {
        71.0 / 57_600, 0, -71.0 / 16_695, 71.0 / 1920, -17_253.0 / 339_200, 22.0 / 525, -1.0 / 40
    };

    private final ActiveEquations equations;
    private final double[][] coupling;
    private final double[] nodes;
    private final double[] absolute;
    private final double relative;
    private final double[][] slopes = new double[ERROR_WEIGHTS.length][];
    private final double[] trial;

    SingleStep(ActiveEquations equations, DormandPrince54Integrator method, double[] absolute, double relative) {
        this.equations = equations;
        this.absolute = absolute;
        this.relative = relative;
        coupling = method.getA();
        nodes = method.getC();
        trial = new double[absolute.length];
        for (int stage = 0; stage < slopes.length; stage++) {
            slopes[stage] = new double[absolute.length];
        }
    }

    /**
     * Takes the step from the given time and states.
     *
     * @return false if it misses the tolerance or meets an event; the component is then at some trial state
     */
    boolean take(double start, double[] origin, double size) {
        equations.derivatives(start, origin, slopes[0]);
        // The last stage is evaluated at the result itself.
        for (int stage = 1; stage < slopes.length; stage++) {
            combine(origin, size, coupling[stage - 1], slopes, trial);
            equations.derivatives(start + nodes[stage - 1] * size, trial, slopes[stage]);
        }
        return error(origin, size) < 1 && equations.clearance() > 0;
    }

    private static void combine(double[] origin, double size, double[] weights, double[][] slopes, double[] result) {
        double[] slope = slopes[0];
        double factor = size * weights[0];
        for (int i = 0; i < result.length; i++) {
            result[i] = origin[i] + factor * slope[i];
        }
        for (int stage = 1; stage < weights.length; stage++) {
            slope = slopes[stage];
            factor = size * weights[stage];
            for (int i = 0; i < result.length; i++) {
                result[i] += factor * slope[i];
            }
        }
    }

    /** The mean square of the estimated errors over their tolerances, as Hipparchus judges a step. */
    private double error(double[] origin, double size) {
        double sum = 0;
        for (int i = 0; i < origin.length; i++) {
            double estimate = 0;
            for (int stage = 0; stage < ERROR_WEIGHTS.length; stage++) {
                estimate += ERROR_WEIGHTS[stage] * slopes[stage][i];
            }
            double allowed = absolute[i] + relative * Math.max(Math.abs(origin[i]), Math.abs(trial[i]));
            double ratio = size * estimate / allowed;
            sum += ratio * ratio;
        }
        return sum / origin.length;
    }
}
