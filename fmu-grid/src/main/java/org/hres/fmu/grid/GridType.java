package org.hres.fmu.grid;

import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link Grid} in a plant. */
public final class GridType implements PlantType {

    @Override
    public String name() {
        return "Grid";
    }

    @Override
    public Role role() {
        return Role.GRID;
    }
}
