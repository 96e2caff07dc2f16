package org.hres.fmu.hydro;

import java.util.List;
import java.util.Optional;
import org.hres.roles.DispatchChannel;
import org.hres.roles.Doubt;
import org.hres.roles.MemberValues;
import org.hres.roles.PlantType;
import org.hres.roles.Role;
import org.hres.roles.SourceKind;
import org.hres.roles.StartValues;
import org.hres.roles.VariablePlot;

/** A {@link HydroTurbine} in a plant. */
public final class HydroTurbineType implements PlantType {
    @Override
    public String name() {
        return "HydroTurbine";
    }

    @Override
    public Role role() {
        return Role.SOURCE;
    }

    @Override
    public Optional<SourceKind> sourceKind() {
        return Optional.of(
                new SourceKind("hydro", "Hydro", "#17a2b8", DispatchChannel.OTHER, Optional.of("waterEnergy")));
    }

    @Override
    public List<String> resourceInputs() {
        return List.of("flow");
    }

    @Override
    public List<VariablePlot> plots() {
        return List.of(
                new VariablePlot("turbineFlow", "Flow through the water turbine", "m3/s", VariablePlot.Runs.ALL));
    }

    @Override
    public boolean isDynamic(StartValues values) {
        return false;
    }

    /** A set is built for its site, so half a description leaves the other half that of another river. */
    @Override
    public List<Doubt> doubts(MemberValues values) {
        if (values.isGiven("ratedFlow") == values.isGiven("head")) {
            return List.of();
        }
        return List.of(
                values.isGiven("head")
                        ? new Doubt("ratedFlow", "is not set, so the turbine takes at most 0.5 m3/s; set it")
                        : new Doubt("head", "is not set, so it is 20 m; set it"));
    }
}
