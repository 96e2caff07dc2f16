package org.hres.fmu.dispatch;

import java.util.List;
import org.hres.roles.Doubt;
import org.hres.roles.MemberValues;
import org.hres.roles.PlantType;
import org.hres.roles.Role;

/** A {@link Dispatch} in a plant. */
public final class DispatchType implements PlantType {
    /** The number of {@code strategy}'s item {@code rampRateLimiting}. */
    private static final int RAMP_RATE_LIMITING = 4;

    @Override
    public String name() {
        return "Dispatch";
    }

    @Override
    public Role role() {
        return Role.DISPATCH;
    }

    @Override
    public List<Doubt> doubts(MemberValues values) {
        return values.of("strategy").orElse(0) == RAMP_RATE_LIMITING && !values.isGiven("rampRateLimit")
                ? List.of(new Doubt(
                        "rampRateLimit", "is not set, so it is 80 kW/min, which suits a plant of 800 kW; set it"))
                : List.of();
    }
}
