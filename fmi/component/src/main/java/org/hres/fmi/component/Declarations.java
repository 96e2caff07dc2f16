package org.hres.fmi.component;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that one instance of a component declared, in order, and its present time. Tooling reads this. */
public final class Declarations {
    final List<Variable<?>> variables = new ArrayList<>();
    final List<State> states = new ArrayList<>();
    final List<Condition> conditions = new ArrayList<>();
    final List<Timer> timers = new ArrayList<>();
    final List<Caveat> caveats = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private double time;

    Declarations() {}

    /** Every variable, with the derivatives, event indicators and memories, but not time. */
    public List<Variable<?>> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The continuous states, in the order of the FMI state vector. */
    public List<State> states() {
        return Collections.unmodifiableList(states);
    }

    /** The conditions, in the order of the FMI event indicators. */
    public List<Condition> conditions() {
        return Collections.unmodifiableList(conditions);
    }

    public List<Timer> timers() {
        return Collections.unmodifiableList(timers);
    }

    /** The time in s at which the equations are being evaluated. */
    public double time() {
        return time;
    }

    /** Moves the time. For solvers only. */
    public void setTime(double newTime) {
        time = newTime;
    }

    /** Whether a {@link Caveat} has been raised and not yet taken. */
    public boolean hasWarning() {
        return !warnings.isEmpty();
    }

    /** The oldest such warning, which there must be. */
    public String takeWarning() {
        return warnings.remove(0);
    }

    /** Lets every caveat warn again, for a new run. */
    public void resetCaveats() {
        warnings.clear();
        for (Caveat caveat : caveats) {
            caveat.reset();
        }
    }
}
