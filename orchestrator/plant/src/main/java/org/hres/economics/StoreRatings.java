package org.hres.economics;

import org.hres.fmi.component.Real;
import org.hres.system.Member;

/** A store's power ratings in W, each of which follows its capacity unless it is set. */
public final class StoreRatings {
    private StoreRatings() {}

    public static double charge(Member store) {
        return rating(store, "maximumChargePower");
    }

    public static double discharge(Member store) {
        return rating(store, "maximumDischargePower");
    }

    private static double rating(Member store, String parameter) {
        return store.startValue(parameter)
                .filter(power -> power < Real.UNLIMITED)
                .orElseGet(() -> store.startValue("capacity").orElse(0.0)
                        / store.startValue("ratedDuration").orElse(Double.POSITIVE_INFINITY));
    }
}
