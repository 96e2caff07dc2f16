package org.hres.fmu.storage;

import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link Storage} in a plant. */
public final class StorageType implements PlantType {

    @Override
    public String name() {
        return "Storage";
    }

    @Override
    public Role role() {
        return Role.STORE;
    }
}
