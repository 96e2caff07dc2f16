package org.hres.fmi.component;

/** Who gives a variable its value, and when: FMI's causality. */
public enum Causality {
    /** Set by the user before the run, or during it if tunable. */
    PARAMETER,
    /** Worked out from the parameters in {@link Component#configure}. */
    CALCULATED_PARAMETER,
    /** Set by the importer during the run. */
    INPUT,
    /** Worked out by the component, for others to connect to. */
    OUTPUT,
    /** Worked out by the component, for inspection only. */
    LOCAL;

    /** Whether the importer sets such a variable, which then has a start value. */
    public boolean isSettable() {
        return this == PARAMETER || this == INPUT;
    }
}
