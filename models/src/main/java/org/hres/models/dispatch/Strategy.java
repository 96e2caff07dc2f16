package org.hres.models.dispatch;

/** What the store is used for. Users see the order, so new strategies go at the end. */
public enum Strategy {
    /** Holds the export at a target (Varetsky and Hanzelka 2016). */
    FIRMING,
    /** Keeps the exchange with the grid at zero. */
    SELF_CONSUMPTION,
    /** Keeps the import at or below a target, and refills below it. */
    PEAK_SHAVING,
    /** Keeps the change of the grid power within a rate. */
    RAMP_RATE_LIMITING,
    /** Follows a grid power given from outside. */
    SCHEDULE,
    /** Off the grid; the generator gives only what sources and store cannot. */
    LOAD_FOLLOWING,
    /** Off the grid; once started, the generator also charges the store up to a set state of charge. */
    CYCLE_CHARGING;

    /** Whether the plant exchanges nothing with a grid, whatever the limits say. */
    public boolean isOffGrid() {
        return this == LOAD_FOLLOWING || this == CYCLE_CHARGING;
    }
}
