package org.hres.fmu.dispatch;

import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link Dispatch} in a plant. */
public final class DispatchType implements PlantType {

    @Override
    public String name() {
        return "Dispatch";
    }

    @Override
    public Role role() {
        return Role.DISPATCH;
    }
}
