package org.hres.economics.planning;

import java.util.OptionalDouble;
import org.hres.economics.StoreRatings;
import org.hres.plant.PlantMember;
import org.hres.roles.RolePort;
import org.hres.settings.Setting;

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

    /** From a store's parameters, for a step in s. One that states no losses and no window is taken to have none. */
    static Reservoir of(PlantMember store, double step, Setting planning) {
        double capacity = required(store.start(RolePort.CAPACITY), store, RolePort.CAPACITY, planning);
        double leak = store.start(RolePort.SELF_DISCHARGE_RATE).orElse(0);
        double hold = leak > 0 ? -Math.expm1(-leak * step) / leak : step;
        double converter = store.start(RolePort.CONVERTER_EFFICIENCY).orElse(1);
        return new Reservoir(
                capacity,
                capacity
                        * required(
                                store.start(RolePort.INITIAL_STATE_OF_CHARGE),
                                store,
                                RolePort.INITIAL_STATE_OF_CHARGE,
                                planning),
                capacity * store.start(RolePort.MINIMUM_STATE_OF_CHARGE).orElse(0),
                capacity * store.start(RolePort.MAXIMUM_STATE_OF_CHARGE).orElse(1),
                required(StoreRatings.charge(store), store, RolePort.MAXIMUM_CHARGE_POWER, planning),
                required(StoreRatings.discharge(store), store, RolePort.MAXIMUM_DISCHARGE_POWER, planning),
                Math.exp(-leak * step),
                hold * converter * store.start(RolePort.CHARGE_EFFICIENCY).orElse(1),
                hold / converter / store.start(RolePort.DISCHARGE_EFFICIENCY).orElse(1));
    }

    private static double required(OptionalDouble value, PlantMember store, RolePort parameter, Setting planning) {
        return value.orElseThrow(() ->
                planning.error("needs the parameter " + parameter.variable() + ", which " + store.name() + " lacks"));
    }

    /** The content after a step in which it follows a demand, discharge positive, as far as it can. */
    double after(double content, double demand) {
        double idle = retention * content;
        return demand > 0
                ? Math.max(idle - drain * Math.min(demand, dischargeRating), Math.min(idle, minimum))
                : Math.min(idle + gain * Math.min(-demand, chargeRating), Math.max(idle, maximum));
    }
}
