package org.hres.models.storage;

/** Where a store stands. Mutable, so that stepping allocates nothing. */
public final class StoreState {
    public final Sum stateOfCharge = new Sum();

    /** The share of its life that the store has used; see {@link Ageing}. */
    public double lifeUsed;

    /** The demand behind the response lag, in W. */
    public double response;

    /** The voltages across a cell's two RC branches, in V, positive after a discharge. */
    public double polarization1;

    public double polarization2;

    /** In K. */
    public double temperature = Thermal.REFERENCE_TEMPERATURE;

    public double ambientTemperature = Thermal.REFERENCE_TEMPERATURE;

    /** What the grid side can pass at present, in W. These act behind the response lag. */
    public double lowestPower = Double.NEGATIVE_INFINITY;

    public double highestPower = Double.POSITIVE_INFINITY;

    /** Counters in J; the first two at the grid side. */
    public final Sum chargedEnergy = new Sum();

    public final Sum dischargedEnergy = new Sum();
    public final Sum lossEnergy = new Sum();
    public double equivalentCycles;

    /** At or below the window: discharging is blocked. A solver keeps these three fixed between events. */
    public boolean empty;

    /** At or above the window's top: charging can only make up for self-discharge. */
    public boolean full;

    /** Above the window: charging is blocked. */
    public boolean overfull;

    /** Follows from {@link #lifeUsed}; {@link Store} keeps it up to date. */
    double health = 1;

    /** Takes over all that a {@link Medium} reads. */
    void copyMedium(StoreState other) {
        stateOfCharge.set(other.stateOfCharge.value);
        lifeUsed = other.lifeUsed;
        health = other.health;
        polarization1 = other.polarization1;
        polarization2 = other.polarization2;
        temperature = other.temperature;
        ambientTemperature = other.ambientTemperature;
    }
}
