package org.hres.plant;

import org.hres.system.Feed;
import org.hres.system.WiredSystem;

/** The names of the feeds that belong to a plant as a whole. */
public final class PlantFeeds {
    /** The local load in W. */
    public static final String LOAD = "plant.loadPower";

    /** The price of imported energy, per J. */
    public static final String IMPORT_PRICE = "plant.importPrice";

    /** The price of exported energy, per J. */
    public static final String EXPORT_PRICE = "plant.exportPrice";

    private PlantFeeds() {}

    /** A feed's place among a system's; -1 if it has none of that name. */
    static int indexIn(WiredSystem system, String name) {
        return system.feeds().stream().map(Feed::name).toList().indexOf(name);
    }
}
