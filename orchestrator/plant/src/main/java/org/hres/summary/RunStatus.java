package org.hres.summary;

/** How a run ended. */
public enum RunStatus {
    /** It reached its end, or an FMU ended it. */
    COMPLETE,
    /** It stopped at the time that it was told to. */
    PAUSED,
    INTERRUPTED,
    FAILED
}
