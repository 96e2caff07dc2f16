package org.hres.fmu.dispatch;

import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link HybridInverter} in a plant. */
public final class HybridInverterType implements PlantType {

    @Override
    public String name() {
        return "HybridInverter";
    }

    @Override
    public Role role() {
        return Role.INVERTER;
    }
}
