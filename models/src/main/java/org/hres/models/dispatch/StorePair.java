package org.hres.models.dispatch;

import org.hres.models.numerics.Limits;
import org.hres.models.storage.Decay;

/** A fast store and a large one that share one demand. Mutable, so that sharing allocates nothing. */
public final class StorePair {
    /** What each store can take and give, all zero or more. */
    public double chargePower1;

    public double chargePower2;
    public double dischargePower1;
    public double dischargePower2;

    /** The result of the last split. */
    public double demand1;

    public double demand2;

    /** The mean output of a low-pass filter over the coming interval, which spans so many of its time constants. */
    public static double trend(double demand, double filtered, double timeConstants) {
        return demand + (filtered - demand) * Decay.mean(timeConstants);
    }

    /** Gives the demand's trend to the second store and the ripple to the first; each takes what the other cannot. */
    public void splitByTimeScale(double demand, double trend, Recovery recovery, double stateOfCharge1) {
        double slow = trend - recovery.power(stateOfCharge1, chargePower1, dischargePower1);
        double ripple = demand - Limits.clamp(slow, -chargePower2, dischargePower2);
        demand1 = Limits.clamp(ripple, 0 - chargePower1, dischargePower1);
        demand2 = Limits.clamp(demand - demand1, 0 - chargePower2, dischargePower2);
    }
}
