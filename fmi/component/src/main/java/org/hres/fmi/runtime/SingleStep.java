package org.hres.fmi.runtime;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hres.fmi.component.State;
import org.jspecify.annotations.Nullable;

/**
 * Tries a short interval as one Dormand-Prince step on Hipparchus's tableau, with no allocation. Most steps of a
 * transient run are that easy, and setting up Hipparchus's integrator would cost three times the step itself.
 */
final class SingleStep {
    // The fifth-order weights less the fourth-order ones (Dormand and Prince 1980). The second is zero.
    private static final double E1 = 71.0 / 57_600;
    private static final double E3 = -71.0 / 16_695;
    private static final double E4 = 71.0 / 1920;
    private static final double E5 = -17_253.0 / 339_200;
    private static final double E6 = 22.0 / 525;
    private static final double E7 = -1.0 / 40;

    private final ActiveEquations equations;
    private final double[][] coupling;
    private final double[] nodes;
    private final double tolerance;
    private final @Nullable Stages first;

    SingleStep(ActiveEquations equations, DormandPrince54Integrator method, double tolerance) {
        this.equations = equations;
        this.tolerance = tolerance;
        coupling = method.getA();
        nodes = method.getC();
        first = equations.newStages();
    }

    /**
     * Takes the step from the present time and states.
     *
     * @return false, with the states as they were, if it misses the tolerance or meets an event
     */
    boolean take(double start, double size) {
        equations.spend(nodes.length + 1);
        equations.evaluateRates(start);
        equations.setLaterStage(true);
        // The last stage is evaluated at the result itself.
        for (int stage = 0; stage < nodes.length; stage++) {
            moveToStage(coupling[stage], size);
            equations.evaluateRates(start + nodes[stage] * size);
        }
        equations.setLaterStage(false);
        if (error(size) < 1 && equations.clearance() > 0) {
            return true;
        }
        Stages.rewind(first);
        return false;
    }

    /** Keeps the rates that were just evaluated, and moves each state by a row of the tableau. */
    private void moveToStage(double[] row, double size) {
        double a1 = size * row[0];
        double a2 = row.length > 1 ? size * row[1] : 0;
        double a3 = row.length > 2 ? size * row[2] : 0;
        double a4 = row.length > 3 ? size * row[3] : 0;
        double a5 = row.length > 4 ? size * row[4] : 0;
        double a6 = row.length > 5 ? size * row[5] : 0;
        switch (row.length) {
            case 1 -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.origin = s.state.get();
                    s.k1 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1);
                }
            }
            case 2 -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.k2 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1 + a2 * s.k2);
                }
            }
            case 3 -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.k3 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1 + a2 * s.k2 + a3 * s.k3);
                }
            }
            case 4 -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.k4 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1 + a2 * s.k2 + a3 * s.k3 + a4 * s.k4);
                }
            }
            case 5 -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.k5 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1 + a2 * s.k2 + a3 * s.k3 + a4 * s.k4 + a5 * s.k5);
                }
            }
            default -> {
                for (Stages s = first; s != null; s = s.next) {
                    s.k6 = s.state.rate();
                    s.state.restore(s.origin + a1 * s.k1 + a2 * s.k2 + a3 * s.k3 + a4 * s.k4 + a5 * s.k5 + a6 * s.k6);
                }
            }
        }
    }

    /** The mean square of the estimated errors over their tolerances, as Hipparchus judges a step; NaN for an overflow. */
    private double error(double size) {
        double sum = 0;
        for (Stages s = first; s != null; s = s.next) {
            State state = s.state;
            double estimate = E1 * s.k1 + E3 * s.k3 + E4 * s.k4 + E5 * s.k5 + E6 * s.k6 + E7 * state.rate();
            double larger = Math.max(Math.abs(s.origin), Math.abs(state.get()));
            double ratio = size * estimate / (tolerance * state.nominal() + tolerance * larger);
            sum += ratio * ratio + 0 * larger;
        }
        return sum / equations.size();
    }
}
