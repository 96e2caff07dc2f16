package org.hres.fmi.component;

/**
 * A comparison that is frozen between events, as a relation is in Modelica. The component gives a margin in
 * {@link Component#conditions()} and branches on {@link #holds()}; a change of the margin's sign is a state event.
 */
public final class Condition {
    /** Keeps the indicator away from zero just after an event. */
    private static final double HYSTERESIS = 1e-10;

    private final Flag frozen;
    private final Real indicator;

    Condition(Flag frozen, Real indicator) {
        this.frozen = frozen;
        this.indicator = indicator;
    }

    /**
     * Gives the margin: above zero where the condition holds, continuous, and scaled to a size near 1. Within
     * 1e-10 of zero the condition stays as it was. One that is never tracked never holds.
     */
    public void track(double margin) {
        indicator.set(margin + (frozen.get() ? HYSTERESIS : -HYSTERESIS));
    }

    /** Lists what the margin follows, as {@link Variable#dependsOn} does. With no list, it may be anything. */
    public Condition follows(Variable<?>... knowns) {
        indicator.dependsOn(knowns);
        return this;
    }

    /** Whether the condition held at the last event. */
    public boolean holds() {
        return frozen.get();
    }

    /** The FMI event indicator. */
    public Real indicator() {
        return indicator;
    }

    /** How far the margin is from the next event: above zero as long as the frozen value is right. */
    public double clearance() {
        return frozen.get() ? indicator.get() : -indicator.get();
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
