package org.hres.plant;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.hres.master.Master;
import org.hres.summary.Trade;

/** The money that a plant's exchange with the grid earns and costs, at each step's mean power and mean price. */
final class TradeMeter {
    private final Master master;
    private final int importFeed;
    private final int exportFeed;
    private double importCost;
    private double exportRevenue;

    TradeMeter(Master master) {
        this.master = master;
        importFeed = PlantFeeds.indexIn(master.system(), PlantFeeds.IMPORT_PRICE);
        exportFeed = PlantFeeds.indexIn(master.system(), PlantFeeds.EXPORT_PRICE);
    }

    /** Books the energy in J that the last step gave to the grid. */
    void book(double energy) {
        if (energy > 0 && exportFeed >= 0) {
            exportRevenue += energy * master.feed(exportFeed);
        } else if (energy < 0 && importFeed >= 0) {
            importCost -= energy * master.feed(importFeed);
        }
    }

    /** The sums so far; nothing if there are no prices. */
    Optional<Trade> totals() {
        return importFeed >= 0 || exportFeed >= 0
                ? Optional.of(new Trade(exportRevenue, importCost))
                : Optional.empty();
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
