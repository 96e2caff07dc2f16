package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.EventChanges;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** Keeps a component consistent with what was set: configures it, starts it, settles events and evaluates it. */
final class Model {
    // What can be known of the present instant, as bits. EVENTS means that no event is due.
    static final int EVENTS = 1;
    static final int OUTPUTS = 2;
    static final int DETAILS = 4;
    static final int LOCALS = 8;

    private static final int EVENT_ITERATIONS = 100;

    final Component component;
    final VariableIndex index;
    private final Resources resources;
    private final Values declaredStart;
    private final EventChanges changes;
    private @Nullable ActiveEquations equations;
    private boolean eventPending;
    private boolean previewing;
    private boolean configured;
    private int known;

    Model(Component component, Resources resources) {
        this.component = component;
        this.resources = resources;
        index = new VariableIndex(component.declarations().variables());
        List<Variable<?>> memory = new ArrayList<>();
        for (Variable<?> variable : component.declarations().variables()) {
            boolean own = variable.causality() == Causality.LOCAL || variable.causality() == Causality.OUTPUT;
            if (variable instanceof State || (own && !variable.isContinuous())) {
                memory.add(variable);
            }
        }
        declaredStart = new Values(memory);
        changes = component.declarations().eventChanges();
    }

    /** The equations under the present parameters; a new object whenever those or the active states have changed. */
    ActiveEquations equations() {
        ActiveEquations current = equations;
        return current != null ? current : renewEquations();
    }

    private ActiveEquations renewEquations() {
        if (!configured) {
            for (State state : component.declarations().states()) {
                state.setActive(true);
            }
            for (Condition condition : component.declarations().conditions()) {
                condition.reset();
            }
            // An output that only the last model set must not keep its value.
            for (Variable<?> variable : component.declarations().variables()) {
                if (variable instanceof Real real
                        && real.causality() == Causality.OUTPUT
                        && real.isContinuous()
                        && !(real instanceof State)) {
                    real.restore(real.start());
                }
            }
            component.configure(resources);
            configured = true;
        }
        ActiveEquations renewed = new ActiveEquations(component);
        for (Slot input : index.inputs) {
            input.movesMargins = renewed.marginsFollow(input.variable);
        }
        equations = renewed;
        return renewed;
    }

    /** Called after memories have changed, since they may open or close the gates of states. */
    void memoriesChanged() {
        if (equations != null && equations.isOutdated()) {
            equations = null;
        }
    }

    /** Called before time, a state or an input changes. */
    void invalidate() {
        endPreview();
        known = 0;
    }

    /** The same for a continuous input, which brings no event unless a margin follows it. */
    void inputChanges(boolean movesMargins) {
        endPreview();
        known &= movesMargins ? 0 : EVENTS;
    }

    /** Notes that a step has ended where no state event is due, so that the next read need not look again. */
    void endedClear(ActiveEquations current) {
        known = current.isTimerDue() ? 0 : EVENTS;
    }

    /** Whether no event is due. False also where the component would have to be configured in order to tell. */
    boolean isAtRest() {
        return knows(EVENTS) || (equations != null && !hasEvent(equations));
    }

    /** Whether all of some bits are known. */
    boolean knows(int needs) {
        return (known & needs) == needs;
    }

    void parametersChanged() {
        configured = false;
        known = 0;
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
        memoriesChanged();
        equations();
        component.start();
        memoriesChanged();
        eventPending = true;
        settle();
        equations().requireFiniteStates();
    }

    /** Whether an event is due at the present instant. */
    boolean hasEvent() {
        return hasEvent(equations());
    }

    /** The same, for a caller that has the equations. */
    boolean hasEvent(ActiveEquations current) {
        if (knows(EVENTS)) {
            return false;
        }
        boolean due = eventPending || current.isTimerDue() || current.clearance() <= 0;
        known |= due ? 0 : EVENTS;
        return due;
    }

    /** Acts on the events that are due, until nothing changes. */
    void settle() {
        invalidate();
        ActiveEquations current = equations();
        boolean cause = eventPending;
        eventPending = false;
        changes.open();
        for (int i = 0; i < EVENT_ITERATIONS; i++) {
            cause |= current.refreshConditions();
            if (!cause && !current.isTimerDue()) {
                changes.close();
                known = EVENTS;
                return;
            }
            // A condition that has just switched is no work of the update.
            changes.hasChanged();
            component.update();
            memoriesChanged();
            cause = changes.hasChanged();
        }
        throw new IllegalStateException("the events at t = " + current.time() + " s do not settle");
    }

    /** Settles events for a read only, so that reading between two sets cannot change a Co-Simulation run. */
    void preview() {
        if (!previewing && hasEvent()) {
            boolean pending = eventPending;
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
            changes.undo();
            memoriesChanged();
            known = 0;
        }
    }

    /** See {@link Component#checkRange}. */
    void checkRange(double step) {
        equations();
        component.checkRange(step);
    }

    /** Apart from {@link #evaluate}, since details and locals may allocate, and in C their callers then need frames. */
    void evaluateOutputs() {
        if (!knows(OUTPUTS)) {
            component.outputs();
            known |= OUTPUTS;
        }
    }

    /**
     * Works out those of the outputs, the details and the locals that some bits name and that are not yet known. The
     * component must be configured.
     */
    void evaluate(int needs) {
        int missing = needs & ~known;
        if ((missing & OUTPUTS) != 0) {
            evaluateOutputs();
        }
        if ((missing & DETAILS) != 0) {
            component.details();
            known |= DETAILS;
        }
        if ((missing & LOCALS) != 0) {
            component.derivatives();
            component.conditions();
            component.declarations().publishLocals();
            known |= LOCALS;
        }
    }
}
