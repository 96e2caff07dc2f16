package org.hres.models.storage;

/** What holds the energy, behind the converter. Powers are in W at its terminals. */
public abstract sealed class Medium permits EnergyBalance, EquivalentCircuit {
    final Window window;

    Medium(Window window) {
        this.window = window;
    }

    /** The energy in J that a new store holds at a state of charge. */
    abstract double energy(double stateOfCharge);

    /** Works out the flows at this instant. */
    abstract void flow(StoreState state, double demand, Flow flow);

    /**
     * Moves the state on under a constant demand, no further than the next limit, and gives the mean flows.
     *
     * @return the time covered in s, at most {@code longest}
     */
    abstract double step(StoreState state, double demand, double longest, Flow flow);

    /** The largest part of a demand that can be held for a duration in s, above zero. */
    abstract double holdable(StoreState state, double demand, double duration);
}
