package org.hres.fmu.dispatch;

import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link Generator} in a plant. */
public final class GeneratorType implements PlantType {

    @Override
    public String name() {
        return "Generator";
    }

    @Override
    public Role role() {
        return Role.GENERATOR;
    }
}
