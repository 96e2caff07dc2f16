package org.hres.fmu.storage;

import java.util.List;
import java.util.Optional;
import org.hres.roles.Doubt;
import org.hres.roles.MemberValues;
import org.hres.roles.PlantType;
import org.hres.roles.Role;
import org.hres.roles.TradeKey;

/** A {@link Storage} in a plant. */
public final class StorageType implements PlantType {

    @Override
    public String name() {
        return "Storage";
    }

    @Override
    public Role role() {
        return Role.STORE;
    }

    @Override
    public List<Doubt> doubts(MemberValues values) {
        return values.isGiven("maximumDischargePower") && !values.isGiven("capacity")
                ? List.of(new Doubt("capacity", "is not set, so it is 1500 kWh whatever the store's power; set it"))
                : List.of();
    }

    @Override
    public List<TradeKey> tradeKeys() {
        return List.of(
                TradeKey.alias(
                        "ratedPower",
                        "W",
                        "Largest power in either direction",
                        1,
                        "maximumChargePower",
                        "maximumDischargePower"),
                new TradeKey(
                        "roundTripEfficiency",
                        Optional.of(""),
                        "Energy given back over energy taken, at the grid and with converterEfficiency in it",
                        List.of("chargeEfficiency", "dischargeEfficiency"),
                        StorageType::shareRoundTrip));
    }

    private static void shareRoundTrip(double roundTrip, TradeKey.Target store) {
        double converter = store.of("converterEfficiency").orElse(1);
        if (roundTrip > converter * converter) {
            throw new IllegalArgumentException(
                    "but converterEfficiency alone leaves only " + Doubt.number(100 * converter * converter) + " %");
        }
        double eachWay = Math.min(1, Math.sqrt(roundTrip) / converter);
        store.set("chargeEfficiency", eachWay);
        store.set("dischargeEfficiency", eachWay);
    }
}
