package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** Keeps a component consistent with what was set: configures it, starts it, settles events and evaluates it. */
final class Model {
    private static final int EVENT_ITERATIONS = 100;

    final Component component;
    private final Resources resources;
    private final Values declaredStart;
    private final Values beforeUpdate;
    private final Values beforePreview;
    private @Nullable ActiveEquations equations;
    private boolean eventPending;
    private boolean previewing;
    private boolean knownQuiet;
    private boolean outputsValid;
    private boolean localsValid;

    Model(Component component, Resources resources) {
        this.component = component;
        this.resources = resources;
        List<Variable<?>> memory = new ArrayList<>();
        for (Variable<?> variable : component.declarations().variables()) {
            boolean own = variable.causality() == Causality.LOCAL || variable.causality() == Causality.OUTPUT;
            if (variable instanceof State || (own && !variable.isContinuous())) {
                memory.add(variable);
            }
        }
        declaredStart = new Values(memory);
        beforeUpdate = new Values(memory);
        beforePreview = new Values(memory);
    }

    /** The equations under the present parameters; a new object whenever those or the active states have changed. */
    ActiveEquations equations() {
        ActiveEquations current = equations;
        if (current == null) {
            for (State state : component.declarations().states()) {
                state.setActive(true);
            }
            for (Condition condition : component.declarations().conditions()) {
                condition.track(-1);
            }
            component.configure(resources);
            current = new ActiveEquations(component);
            equations = current;
        } else if (current.isOutdated()) {
            current = new ActiveEquations(component);
            equations = current;
        }
        return current;
    }

    /** Called before time, a state or an input changes. */
    void invalidate() {
        endPreview();
        knownQuiet = false;
        outputsValid = false;
        localsValid = false;
    }

    void parametersChanged() {
        equations = null;
    }

    boolean isEventPending() {
        return eventPending;
    }

    /** Records whether something discrete has changed that the component has not yet acted on. */
    void setEventPending(boolean pending) {
        eventPending = pending;
    }

    void start() {
        invalidate();
        declaredStart.restore();
        equations();
        component.start();
        eventPending = true;
        settle();
        equations().requireFiniteStates();
    }

    /** Whether an event is due at the present instant. */
    boolean hasEvent() {
        ActiveEquations current = equations();
        knownQuiet = knownQuiet || !(eventPending || current.isTimerDue() || current.clearance() <= 0);
        return !knownQuiet;
    }

    /** Acts on the events that are due, until nothing changes. */
    void settle() {
        invalidate();
        ActiveEquations current = equations();
        boolean cause = eventPending;
        eventPending = false;
        for (int i = 0; i < EVENT_ITERATIONS; i++) {
            cause |= current.refreshConditions();
            if (!cause && !current.isTimerDue()) {
                knownQuiet = true;
                return;
            }
            beforeUpdate.capture();
            component.update();
            cause = beforeUpdate.changed();
        }
        throw new IllegalStateException("the events at t = " + current.time() + " s do not settle");
    }

    /** Settles events for a read only, so that reading between two sets cannot change a Co-Simulation run. */
    void preview() {
        if (!previewing && hasEvent()) {
            boolean pending = eventPending;
            beforePreview.capture();
            try {
                settle();
            } finally {
                eventPending = pending;
                previewing = true;
            }
        }
    }

    void endPreview() {
        if (previewing) {
            previewing = false;
            beforePreview.restore();
            invalidate();
        }
    }

    /** See {@link Component#checkRange}. */
    void checkRange(double step) {
        equations();
        component.checkRange(step);
    }

    void evaluateOutputs() {
        if (!outputsValid) {
            equations();
            component.outputs();
            outputsValid = true;
        }
    }

    /** Brings the derivatives and the event indicators up to date. */
    void evaluateLocals() {
        if (!localsValid) {
            equations();
            component.derivatives();
            component.conditions();
            localsValid = true;
        }
    }

    void evaluate(Variable<?> variable) {
        if (variable.causality() == Causality.OUTPUT) {
            evaluateOutputs();
        } else {
            evaluateLocals();
        }
    }
}
