package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Declarations;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Timer;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** A configured component as solvers see it: a vector of active states, its derivative, and the next event. */
final class ActiveEquations {
    /** The evaluations that one step may take: some seconds of work, and hours of a two-mass turbine. */
    static final long BUDGET = 20_000_000;

    /** A model that covers less than this time, in s, in so many evaluations would only use up the budget. */
    private static final double LEAST_PROGRESS = 1e-3;

    private static final long PROGRESS_EVALUATIONS = 100_000;

    private final Component component;
    private final Declarations declarations;
    private final State[] active;
    private final Condition[] conditions;
    private final Timer[] timers;
    private final Flag[] gates;
    private final boolean[] open;
    private final boolean marginsFollowStates;

    /** What the margins follow, unless one of them may follow anything. */
    private final List<Variable<?>> followed = new ArrayList<>();

    private boolean followsAnything;
    private long spent;
    private long nextReview;
    private double reviewedTime;

    ActiveEquations(Component component) {
        this.component = component;
        declarations = component.declarations();
        List<State> used = new ArrayList<>();
        List<Flag> flags = new ArrayList<>();
        for (State state : declarations.states()) {
            if (state.isActive()) {
                used.add(state);
            } else {
                state.setDerivative(0);
            }
            Flag gate = state.gate();
            if (gate != null && !flags.contains(gate)) {
                flags.add(gate);
            }
        }
        gates = flags.toArray(new Flag[0]);
        open = new boolean[gates.length];
        for (int i = 0; i < gates.length; i++) {
            open[i] = gates[i].get();
        }
        active = used.toArray(new State[0]);
        conditions = declarations.conditions().toArray(new Condition[0]);
        timers = declarations.timers().toArray(new Timer[0]);
        for (Condition condition : conditions) {
            List<Variable<?>> knowns = condition.knowns();
            followed.addAll(knowns);
            followsAnything |= knowns.isEmpty();
        }
        boolean any = false;
        for (State state : active) {
            any |= marginsFollow(state);
        }
        marginsFollowStates = any;
        renewBudget();
    }

    /** Whether a margin may move with an input or a state. */
    boolean marginsFollow(Variable<?> known) {
        return followsAnything || followed.contains(known);
    }

    /** Whether a step can bring a state event while the inputs are held. */
    boolean marginsFollowStates() {
        return marginsFollowStates;
    }

    /** A new chain with room for a Runge-Kutta step of each state; null if there is none. */
    @Nullable
    Stages newStages() {
        Stages first = null;
        for (int i = active.length - 1; i >= 0; i--) {
            first = new Stages(active[i], first);
        }
        return first;
    }

    /** Whether an event or a restored state has changed which states are active. */
    boolean isOutdated() {
        for (int i = 0; i < gates.length; i++) {
            if (gates[i].get() != open[i]) {
                return true;
            }
        }
        return false;
    }

    int size() {
        return active.length;
    }

    boolean hasConditions() {
        return conditions.length > 0;
    }

    double nominal(int state) {
        return active[state].nominal();
    }

    double time() {
        return declarations.time();
    }

    void read(double[] states) {
        State[] sources = active;
        for (int i = 0; i < sources.length; i++) {
            states[i] = sources[i].get();
        }
    }

    void readRates(double[] rates) {
        State[] sources = active;
        for (int i = 0; i < sources.length; i++) {
            rates[i] = sources[i].rate();
        }
    }

    void setTime(double time) {
        declarations.setTime(time);
    }

    void moveTo(double time, double[] states) {
        declarations.setTime(time);
        State[] targets = active;
        for (int i = 0; i < targets.length; i++) {
            targets[i].restore(states[i]);
        }
    }

    /** Gives every state its rate, at a time and at the states as they stand. The caller {@link #spend}s for it. */
    void evaluateRates(double time) {
        declarations.setTime(time);
        component.derivatives();
    }

    /** Marks the evaluations that follow a step's first one. */
    void setLaterStage(boolean later) {
        declarations.setLaterStage(later);
    }

    /** The least clearance of any condition at the present state: zero or less when a state event is due. */
    double clearance() {
        component.conditions();
        double least = Real.UNLIMITED;
        for (Condition condition : conditions) {
            double clearance = condition.clearance();
            if (clearance < least) {
                least = clearance;
            }
        }
        return least;
    }

    /** Takes up every condition's sign, and says whether any changed. */
    boolean refreshConditions() {
        component.conditions();
        boolean changed = false;
        for (Condition condition : conditions) {
            changed |= condition.refresh();
        }
        return changed;
    }

    double nextTimeEvent() {
        double next = Real.UNLIMITED;
        for (Timer timer : timers) {
            if (timer.time() < next) {
                next = timer.time();
            }
        }
        return next;
    }

    boolean isTimerDue() {
        return timers.length > 0 && nextTimeEvent() <= time() + Timer.resolution(time());
    }

    void requireFiniteStates() {
        for (State state : active) {
            if (!Double.isFinite(state.get())) {
                throw new IllegalStateException(state.name() + " became " + state.get() + " at t = " + time() + " s");
            }
        }
    }

    void renewBudget() {
        spent = 0;
        nextReview = PROGRESS_EVALUATIONS;
        reviewedTime = time();
    }

    /** Goes on counting where the equations before an event stopped, so that chatter cannot renew the budget. */
    ActiveEquations withBudgetOf(ActiveEquations earlier) {
        spent = earlier.spent;
        nextReview = earlier.nextReview;
        reviewedTime = earlier.reviewedTime;
        return this;
    }

    /** Counts work, so that no step can hang its host. */
    void spend(long evaluations) {
        spent += evaluations;
        if (spent > nextReview) {
            review();
        }
    }

    private void review() {
        if (spent > BUDGET) {
            throw new IllegalStateException("the step needs more than " + BUDGET + " evaluations of the model (at t = "
                    + time() + " s); take shorter steps, or check the parameters");
        }
        if (Math.abs(time() - reviewedTime) < LEAST_PROGRESS) {
            throw new IllegalStateException(
                    "the step makes no progress at t = " + time() + " s; the parameters make the model too stiff");
        }
        nextReview = Math.min(spent + PROGRESS_EVALUATIONS, BUDGET);
        reviewedTime = time();
    }
}
