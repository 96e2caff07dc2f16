package org.hres.plant;

import org.hres.results.Column;

/** The columns of the results that the meter gives: means in W since the row before. */
public enum PlantColumn {
    GRID("plant.gridPower", "Mean power to the grid"),
    LOAD(PlantFeeds.LOAD, "Mean load"),
    CURTAILED("plant.curtailedPower", "Mean curtailed power"),
    UNSERVED("plant.unservedPower", "Mean load that was not served");

    private final String title;
    private final String description;

    PlantColumn(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public Column column() {
        return Column.numeric(title, "W", description);
    }

    /** Its place among the meter's means. */
    @SuppressWarnings("EnumOrdinal") // checkpoints hold the means in this order
    public int index() {
        return ordinal();
    }
}
