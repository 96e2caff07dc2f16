package org.hres.fmu.dispatch;

import java.util.List;
import org.hres.roles.Doubt;
import org.hres.roles.MemberValues;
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

    @Override
    public List<Doubt> doubts(MemberValues values) {
        return values.isGiven("ratedPower")
                ? List.of()
                : List.of(new Doubt("ratedPower", "is not set, so it is 500 kW whatever is on the bus; set it"));
    }
}
