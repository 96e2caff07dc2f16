package org.hres.economics.planning;

import org.hres.economics.StoreRatings;
import org.hres.system.Member;

/**
 * A store as a linear program sees it, in J and W. Over one step at constant power, its content E becomes
 * {@code retention × E + gain × charging power − drain × discharging power}.
 */
record Reservoir(
        double capacity,
        double initial,
        double minimum,
        double maximum,
        double chargeRating,
        double dischargeRating,
        double retention,
        double gain,
        double drain) {
    static final Reservoir NONE = new Reservoir(0, 0, 0, 0, 0, 0, 1, 1, 1);

    /** From a store's parameters, for a step in s. */
    static Reservoir of(Member store, double step) {
        double capacity = store.startValue("capacity").orElse(0.0);
        double leak = store.startValue("selfDischargeRate").orElse(0.0);
        double hold = leak > 0 ? -Math.expm1(-leak * step) / leak : step;
        double converter = store.startValue("converterEfficiency").orElse(1.0);
        return new Reservoir(
                capacity,
                capacity * store.startValue("initialStateOfCharge").orElse(0.0),
                capacity * store.startValue("minimumStateOfCharge").orElse(0.0),
                capacity * store.startValue("maximumStateOfCharge").orElse(1.0),
                StoreRatings.charge(store),
                StoreRatings.discharge(store),
                Math.exp(-leak * step),
                hold * converter * store.startValue("chargeEfficiency").orElse(1.0),
                hold / converter / store.startValue("dischargeEfficiency").orElse(1.0));
    }

    /** The content after a step in which it follows a demand, discharge positive, as far as it can. */
    double after(double content, double demand) {
        double idle = retention * content;
        return demand > 0
                ? Math.max(idle - drain * Math.min(demand, dischargeRating), Math.min(idle, minimum))
                : Math.min(idle + gain * Math.min(-demand, chargeRating), Math.max(idle, maximum));
    }
}
