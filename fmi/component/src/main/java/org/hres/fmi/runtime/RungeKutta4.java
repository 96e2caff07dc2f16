package org.hres.fmi.runtime;

import org.hres.fmi.component.State;
import org.jspecify.annotations.Nullable;

/** The classical Runge-Kutta method in equal steps. It is written out since Hipparchus's allocates at each stage. */
final class RungeKutta4 implements Integrator {
    private static final int BISECTIONS = 80;

    private final ActiveEquations equations;
    private final double maximumStep;
    private final @Nullable Stages first;
    private boolean finite;
    private boolean clear;

    RungeKutta4(ActiveEquations equations, double maximumStep) {
        this.equations = equations;
        this.maximumStep = maximumStep;
        first = equations.newStages();
    }

    @Override
    public double advance(double interval) {
        // The margin keeps rounding in the interval from adding a step.
        double count = interval <= maximumStep ? 1 : Math.ceil(interval / maximumStep * (1 - 1e-6));
        if (count > ActiveEquations.BUDGET) {
            equations.spend(ActiveEquations.BUDGET + 1);
        }
        double size = interval / count;
        double start = equations.time();
        clear = false;
        for (int i = 0; i < count; i++) {
            double from = start + i * size;
            step(from, size);
            if (equations.clearance() <= 0) {
                return Math.min(i * size + locateEvent(from, size), interval);
            }
        }
        clear = finite;
        return interval;
    }

    @Override
    public boolean endedClear() {
        return clear;
    }

    private double locateEvent(double from, double size) {
        double before = 0;
        double after = size;
        for (int i = 0; i < BISECTIONS && after - before > EVENT_ACCURACY; i++) {
            double middle = (before + after) / 2;
            repeat(from, middle);
            if (equations.clearance() <= 0) {
                after = middle;
            } else {
                before = middle;
            }
        }
        repeat(from, after);
        return after;
    }

    /** Takes the last step again, with another size. */
    private void repeat(double from, double size) {
        Stages.rewind(first);
        step(from, size);
    }

    private void step(double from, double size) {
        double half = size / 2;
        equations.spend(4);
        equations.evaluateRates(from);
        equations.setLaterStage(true);
        for (Stages each = first; each != null; each = each.next) {
            State state = each.state;
            double origin = state.get();
            double rate = state.rate();
            each.origin = origin;
            each.k1 = rate;
            state.restore(origin + half * rate);
        }
        equations.evaluateRates(from + half);
        for (Stages each = first; each != null; each = each.next) {
            State state = each.state;
            double rate = state.rate();
            each.k2 = rate;
            state.restore(each.origin + half * rate);
        }
        equations.evaluateRates(from + half);
        for (Stages each = first; each != null; each = each.next) {
            State state = each.state;
            double rate = state.rate();
            each.k3 = rate;
            state.restore(each.origin + size * rate);
        }
        equations.evaluateRates(from + size);
        equations.setLaterStage(false);
        double sixth = size / 6;
        double sum = 0;
        for (Stages each = first; each != null; each = each.next) {
            State state = each.state;
            state.restore(each.origin + sixth * (each.k1 + 2 * each.k2 + 2 * each.k3 + state.rate()));
            sum += state.get();
        }
        finite = Double.isFinite(sum);
    }
}
