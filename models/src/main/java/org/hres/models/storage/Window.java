package org.hres.models.storage;

import org.hres.models.numerics.Require;

/** The states of charge between which a store works. The limits act on power, never on the state. */
public record Window(double minimum, double maximum) {
    public Window {
        Require.between("maximumStateOfCharge", maximum, 0, 1);
        Require.nonNegative("minimumStateOfCharge", minimum);
        Require.below("minimumStateOfCharge", minimum, "maximumStateOfCharge", maximum);
    }

    /** Notes in the state which limits it has reached. */
    void mark(StoreState state) {
        state.empty = state.stateOfCharge.value <= minimum;
        state.full = state.stateOfCharge.value >= maximum;
        state.overfull = state.stateOfCharge.value > maximum;
    }
}
