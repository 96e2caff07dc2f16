package org.hres.fmu.storage;

import java.util.List;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.State;

/** Integrates a component's derivatives as a plain Model Exchange importer would, without its closed forms. */
final class Euler {
    /** In s: how closely an event is located. */
    private static final double EVENT_STEP = 1e-6;

    private Euler() {}

    static void integrate(Component component, double duration, double longestStep) {
        List<Condition> conditions = component.declarations().conditions();
        double step = longestStep;
        for (double left = duration; left > 0; ) {
            step = Math.min(step, left);
            component.derivatives();
            move(component, step);
            if (step > EVENT_STEP && conditions.stream().anyMatch(condition -> condition.clearance() <= 0)) {
                move(component, -step);
                step /= 4;
            } else {
                conditions.forEach(Condition::refresh);
                left -= step;
                step = Math.min(2 * step, longestStep);
            }
        }
    }

    private static void move(Component component, double step) {
        for (State state : component.declarations().states()) {
            state.set(state.get() + step * state.rate());
        }
        component.conditions();
    }
}
