package org.hres.fmi.component;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comparison that is frozen between events, as a relation is in Modelica. The component gives a margin in
 * {@link Component#conditions()} and branches on {@link #holds()}; a change of the margin's sign is a state event.
 */
public final class Condition {
    /** Keeps the indicator away from zero just after an event. */
    private static final double HYSTERESIS = 1e-10;

    private final Flag frozen;
    private final Real indicator;
    private double margin = -1;
    private @Nullable List<Variable<?>> narrowed;

    Condition(Flag frozen, Real indicator) {
        this.frozen = frozen;
        this.indicator = indicator;
    }

    /**
     * Gives the margin: above zero where the condition holds, continuous, and scaled to a size near 1. Within
     * 1e-10 of zero the condition stays as it was. One that is never tracked never holds.
     */
    public void track(double newMargin) {
        margin = newMargin;
    }

    /**
     * Lists what the margin follows, as {@link Variable#dependsOn} does; it is looked at again only when one of them
     * moves. With no list, it may follow any input and state. It never follows time, for which there is {@link Timer}.
     */
    public Condition follows(Variable<?>... knowns) {
        indicator.dependsOn(knowns);
        return this;
    }

    /** Says in {@link Component#configure} that under the present parameters the margin follows only one of those. */
    public void followsOnly(Variable<?> known) {
        narrowed = List.of(known);
    }

    /** What the margin follows under the present parameters; empty for anything. */
    public List<Variable<?>> knowns() {
        return narrowed != null ? narrowed : indicator.dependencies();
    }

    /** Forgets the margin and {@link #followsOnly}, before the component is configured. */
    public void reset() {
        margin = -1;
        narrowed = null;
    }

    /** Whether the condition held at the last event. */
    public boolean holds() {
        return frozen.get();
    }

    /** The FMI event indicator; see {@link Declarations#publishLocals}. */
    public Real indicator() {
        return indicator;
    }

    /** How far the margin is from the next event: above zero as long as the frozen value is right. */
    public double clearance() {
        return HYSTERESIS + (frozen.get() ? margin : -margin);
    }

    void publish() {
        indicator.set(frozen.get() ? clearance() : -clearance());
    }

    /** Takes up the margin's sign at an event, and says whether that changed the condition. */
    public boolean refresh() {
        boolean crossed = clearance() <= 0;
        if (crossed) {
            frozen.set(!frozen.get());
        }
        return crossed;
    }
}
