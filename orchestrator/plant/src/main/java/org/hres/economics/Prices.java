package org.hres.economics;

import java.util.List;
import org.hres.input.InputException;
import org.hres.plant.Draft;
import org.hres.plant.PlantFeeds;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Signal;
import org.hres.series.Signals;
import org.hres.settings.Setting;
import org.hres.summary.Energies;
import org.hres.system.Feed;

/** Reads the prices of energy, which the plant's meter takes as feeds. */
public final class Prices {
    private Prices() {}

    /** Gives a draft the prices in a scenario's economics, for a duration in s. */
    public static void feed(Setting economics, Draft draft, double duration) {
        feed(draft, PlantFeeds.IMPORT_PRICE, economics.at(EconomicKeys.IMPORT_PRICE), duration);
        feed(draft, PlantFeeds.EXPORT_PRICE, economics.at(EconomicKeys.EXPORT_PRICE), duration);
    }

    private static void feed(Draft draft, String name, Setting price, double duration) {
        if (price.isPresent()) {
            Signal perKilowattHour = read(price, duration);
            Signal perJoule = (from, to) -> perKilowattHour.mean(from, to) / Energies.JOULES_PER_KILOWATT_HOUR;
            draft.add(new Feed(name, "1/J", perJoule, List.of(), price.place()));
        }
    }

    /** Price files often name a currency in their heading, and the nearest known unit is no help with that. */
    private static Signal read(Setting price, double duration) {
        try {
            return Signals.read(price, PhysicalUnit.ONE, duration);
        } catch (InputException refusal) {
            if (String.valueOf(refusal.getMessage()).contains("is not a known unit")) {
                throw price.error("takes plain numbers per kWh; for a column with a currency in its heading, add"
                        + " unit: 1, and scale: 0.001 if it is per MWh");
            }
            throw refusal;
        }
    }
}
