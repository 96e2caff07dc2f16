package org.hres.plant;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.master.Master;
import org.hres.system.Feed;

/** The money that a plant's exchange with the grid earns and costs, at each step's mean power and mean price. */
public final class Bill {
    /** The name of the feed with the price of imported energy, per J. */
    public static final String IMPORT_PRICE = "plant.importPrice";

    /** The name of the feed with the price of exported energy, per J. */
    public static final String EXPORT_PRICE = "plant.exportPrice";

    private final Master master;
    private final int importFeed;
    private final int exportFeed;
    private double importCost;
    private double exportRevenue;

    Bill(Master master) {
        this.master = master;
        List<String> feeds = master.system().feeds().stream().map(Feed::name).toList();
        importFeed = feeds.indexOf(IMPORT_PRICE);
        exportFeed = feeds.indexOf(EXPORT_PRICE);
    }

    /** Books the energy in J that the last step gave to the grid. */
    void book(double energy) {
        if (energy > 0 && exportFeed >= 0) {
            exportRevenue += energy * master.feed(exportFeed);
        } else if (energy < 0 && importFeed >= 0) {
            importCost -= energy * master.feed(importFeed);
        }
    }

    /** The sums so far; none if there are no prices. */
    public Map<String, Double> totals() {
        Map<String, Double> totals = new LinkedHashMap<>();
        if (importFeed >= 0 || exportFeed >= 0) {
            totals.put("exportRevenue", exportRevenue);
            totals.put("importCost", importCost);
        }
        return totals;
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(exportRevenue);
        out.writeDouble(importCost);
    }

    void read(DataInput in) throws IOException {
        exportRevenue = in.readDouble();
        importCost = in.readDouble();
    }
}
