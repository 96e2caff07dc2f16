package org.hres.fmu.wind;

import java.util.List;
import java.util.Optional;
import org.hres.roles.DispatchChannel;
import org.hres.roles.PlantType;
import org.hres.roles.Role;
import org.hres.roles.SourceKind;
import org.hres.roles.StartValues;
import org.hres.roles.VariablePlot;
import org.hres.roles.WeatherInput;

/** A {@link WindTurbine} in a plant. */
public final class WindTurbineType implements PlantType {
    /** The number of {@code driveTrain}'s item {@code powerCurve}. */
    private static final int POWER_CURVE = 1;

    @Override
    public String name() {
        return "WindTurbine";
    }

    @Override
    public Role role() {
        return Role.SOURCE;
    }

    @Override
    public Optional<SourceKind> sourceKind() {
        return Optional.of(new SourceKind("wind", "Wind", "#1f77c4", DispatchChannel.WIND, Optional.of("windEnergy")));
    }

    @Override
    public List<WeatherInput> weatherInputs() {
        return List.of(WeatherInput.WIND_SPEED, WeatherInput.AIR_DENSITY);
    }

    @Override
    public List<VariablePlot> plots() {
        return List.of(
                new VariablePlot("rotorSpeed", "Rotor speed", "rpm", VariablePlot.Runs.TRANSIENT),
                new VariablePlot("pitchAngle", "Pitch angle", "deg", VariablePlot.Runs.TRANSIENT),
                new VariablePlot("shaftTorque", "Shaft torque", "N.m", VariablePlot.Runs.TRANSIENT),
                new VariablePlot("hubWindSpeed", "Wind speed at the hub", "m/s", VariablePlot.Runs.ALL));
    }

    @Override
    public boolean isDynamic(StartValues values) {
        return values.of("driveTrain").stream().noneMatch(item -> item == POWER_CURVE);
    }
}
