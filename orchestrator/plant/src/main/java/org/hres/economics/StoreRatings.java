package org.hres.economics;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hres.models.storage.PowerRating;
import org.hres.plant.PlantMember;
import org.hres.roles.RolePort;

/** A store's power ratings in W before it runs; nothing where its parameters do not tell. */
public final class StoreRatings {
    private StoreRatings() {}

    public static OptionalDouble charge(PlantMember store) {
        return rating(store, RolePort.MAXIMUM_CHARGE_POWER);
    }

    public static OptionalDouble discharge(PlantMember store) {
        return rating(store, RolePort.MAXIMUM_DISCHARGE_POWER);
    }

    private static OptionalDouble rating(PlantMember store, RolePort parameter) {
        return DoubleStream.of(PowerRating.of(
                        store.start(parameter).orElse(PowerRating.NOT_SET),
                        store.start(RolePort.CAPACITY).orElse(Double.NaN),
                        store.start(RolePort.RATED_DURATION).orElse(Double.NaN)))
                .filter(power -> !Double.isNaN(power))
                .findAny();
    }
}
