package org.hres.fmu.hydro;

import java.util.List;
import java.util.Optional;
import org.hres.roles.DispatchChannel;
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
}
