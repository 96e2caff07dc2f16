package org.hres.fmi.runtime;

/** The states of FMI's state machine. Saved state holds their order, so new ones go at the end. */
public enum Mode {
    INSTANTIATED("before initialisation"),
    INITIALIZATION("in initialisation mode"),
    EVENT("in event mode"),
    CONTINUOUS_TIME("in continuous-time mode"),
    STEP("in step mode"),
    TERMINATED("after termination"),
    FAILED("after a failed step; reset the FMU or restore a saved state");

    private final String when;

    Mode(String when) {
        this.when = when;
    }

    /** Whether initialisation has not yet ended. */
    boolean isStarting() {
        return this == INSTANTIATED || this == INITIALIZATION;
    }

    /** Whether time is running: initialisation is over, and the end has not come. */
    boolean isRunning() {
        return this == EVENT || this == CONTINUOUS_TIME || this == STEP;
    }

    /** Refuses an action unless it is allowed in this mode. */
    void require(boolean allowed, String action) {
        if (!allowed) {
            throw refusal(action);
        }
    }

    IllegalStateException refusal(String action) {
        return new IllegalStateException("cannot " + action + " " + when);
    }
}
