package org.hres.fmi.runtime;

import org.hres.fmi.component.Integration;
import org.hres.fmi.component.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Takes Co-Simulation steps, from event to event. An event at the very end of a step is left to the next one, so
 * that a sampled controller sees the inputs of that instant.
 */
final class Stepper {
    /** The evaluations that an event counts as, so that chatter ends soon. */
    private static final int EVENT_COST = 2;

    /** The solver first runs this long, in s, before the component is offered the rest in closed form again. */
    private static final double STRETCH = 20;

    private final Model model;
    private final boolean closedFormAllowed;
    private @Nullable ActiveEquations prepared;
    private @Nullable Integrator integrator;
    private double preparedTolerance;
    private boolean metEvent;

    /** Whether the last span is known to end where no state event is due. */
    private boolean clear;

    /** An importer that handles events must see each one, and a closed form would pass over them. */
    Stepper(Model model, boolean importerHandlesEvents) {
        this.model = model;
        closedFormAllowed = !importerHandlesEvents;
    }

    /**
     * Advances the present equations by an interval in s, after which the time is {@code end}.
     *
     * @return false if it stopped early, at an event, as {@code stopAtEvent} allows
     */
    boolean step(ActiveEquations present, double interval, double end, double tolerance, boolean stopAtEvent) {
        ActiveEquations equations = present;
        equations.renewBudget();
        if (model.hasEvent(equations)) {
            model.settle();
            equations = model.equations();
        }
        metEvent = false;
        double remaining = interval;
        while (true) {
            model.invalidate();
            double from = equations.time();
            double timer = equations.nextTimeEvent();
            boolean last = timer - from >= remaining - Timer.resolution(end);
            double span = last ? remaining : timer - from;
            double covered = cover(equations, span, tolerance);
            if (last && covered == span) {
                equations.setTime(end);
                if (clear) {
                    model.endedClear(equations);
                }
                return true;
            }
            equations.setTime(covered == span ? timer : from + covered);
            remaining -= covered;
            metEvent = true;
            if (stopAtEvent) {
                return false;
            }
            equations.spend(EVENT_COST);
            model.settle();
            equations = model.equations().withBudgetOf(equations);
        }
    }

    /** Advances by a span with no time event in it, or to a state event, and gives the time covered. */
    @SuppressWarnings("ReferenceEquality") // a new object means new parameters
    private double cover(ActiveEquations equations, double span, double tolerance) {
        double from = equations.time();
        double stretch = STRETCH;
        double done = 0;
        while (!(closedFormAllowed && model.component.advance(span - done))) {
            boolean last = span - done < 2 * stretch;
            double part = last ? span - done : stretch;
            Integrator solver = integrator;
            if (solver == null || equations != prepared || tolerance != preparedTolerance) {
                solver = prepare(equations, tolerance);
            }
            double covered = solver.advance(part);
            clear = solver.endedClear();
            if (!clear) {
                equations.requireFiniteStates();
            }
            if (covered < part || last) {
                return covered < part ? done + covered : span;
            }
            done += part;
            equations.setTime(from + done);
            if (equations.clearance() <= 0) {
                clear = false;
                return done;
            }
            stretch = Math.max(STRETCH, done / 4);
        }
        equations.requireFiniteStates();
        clear = !equations.marginsFollowStates();
        return span;
    }

    /** Whether there was an event within the last step. */
    boolean metEvent() {
        return metEvent;
    }

    private Integrator prepare(ActiveEquations equations, double tolerance) {
        Integration choice = model.component.integration();
        boolean fixed = choice.method() == Integration.Method.RUNGE_KUTTA4 || equations.size() == 0;
        Integrator made = fixed
                ? new RungeKutta4(equations, choice.maximumStep())
                : new DormandPrince(equations, choice.maximumStep(), tolerance);
        integrator = made;
        prepared = equations;
        preparedTolerance = tolerance;
        return made;
    }
}
