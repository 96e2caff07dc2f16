package org.hres.economics;

import java.util.List;
import org.hres.plant.Draft;
import org.hres.plant.PlantFeeds;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.hres.summary.Energies;
import org.hres.system.Feed;
import org.hres.weather.Signals;

/** Reads the prices of energy, which the plant's meter takes as feeds. */
public final class Prices {
    private Prices() {}

    /** Gives a draft the prices in a scenario's economics. */
    public static void feed(Setting economics, Draft draft, Signals signals) {
        feed(draft, PlantFeeds.IMPORT_PRICE, economics.at(EconomicKeys.IMPORT_PRICE), signals);
        feed(draft, PlantFeeds.EXPORT_PRICE, economics.at(EconomicKeys.EXPORT_PRICE), signals);
    }

    private static void feed(Draft draft, String name, Setting price, Signals signals) {
        if (price.isPresent()) {
            Signal perKilowattHour = signals.readPrice(price);
            Signal perJoule = (from, to) -> perKilowattHour.mean(from, to) / Energies.JOULES_PER_KILOWATT_HOUR;
            draft.add(new Feed(name, "1/J", perJoule, List.of(), price.place()));
        }
    }
}
