package org.hres.models.dispatch;

/** What a dispatcher knows when it plans. Mutable, so that planning allocates nothing. */
public final class Situation {
    /** What the sources could give; negative where they consume. */
    public double windPower;

    public double pvPower;
    public double otherPower;

    /** Whether there are sources other than wind and PV. */
    public boolean hasOtherSources;

    public double loadPower;

    /** What the store can take and give, both zero or more. */
    public double chargePower;

    public double dischargePower;
    public double stateOfCharge;
    public double scheduledPower;

    /** The most that the generator gives, the least while it runs, and the least while it may not stop. */
    public double generatorRating;

    public double generatorMinimum;
    public double generatorCommitment;

    /** Whether the load needs the generator, and whether it is in a charging cycle. Fixed between events. */
    public boolean generatorNeeded;

    public boolean generatorCycling;

    /** The mean grid power over the last interval, or NaN in the first one. */
    public double previousGridPower = Double.NaN;

    /** The grid power with an idle store, no generator and no limit. */
    public double netPower() {
        return windPower + pvPower + otherPower - loadPower;
    }
}
