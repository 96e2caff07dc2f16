package org.hres.report;

import org.hres.plant.Roles;

/** The powers of a plant as a whole, each with the colour that it has in every plot. */
enum PlantFlow {
    WIND("Wind", "#1f77c4", Roles.WIND),
    PV("PV", "#eda011", Roles.PV),
    GENERATOR("Generator", "#8c6d46", Roles.GENERATOR),
    STORAGE("Storage", "#2a9d6f", Roles.STORAGE),
    LOAD("Load", "#39434d", "plant.loadPower"),
    GRID("To the grid", "#6a55b8", "plant.gridPower"),
    CURTAILED("Curtailed", "#e8703a", "plant.curtailedPower"),
    UNSERVED("Unserved", "#c22f4b", "plant.unservedPower");

    final String label;
    final String colour;

    /** The type of the components that are summed, or the plant's column. */
    final String source;

    PlantFlow(String label, String colour, String source) {
        this.label = label;
        this.colour = colour;
        this.source = source;
    }
}
