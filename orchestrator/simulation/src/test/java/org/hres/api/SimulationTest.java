package org.hres.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
    @Test
    void aStoreTakesWhatItIsGiven() {
        try (Simulation plant = Simulation.builder()
                .inJvm()
                .time(3600, 60)
                .component("wind", "WindTurbine")
                .parameter("wind", "driveTrain", "powerCurve")
                .parameter("wind", "ratedPower", "100 kW")
                .parameter("wind", "windSpeed", "20 m/s")
                .component("battery", "Storage")
                .parameter("battery", "dischargeEfficiency", "100 %")
                .connect("wind.power", "battery.powerDemand")
                .build()) {
            double before = plant.get("battery.storedEnergy");
            while (plant.step()) {
                if (plant.time() == 1800) {
                    plant.set("wind.powerLimit", "40 kW");
                }
            }

            assertThat(before - plant.get("battery.storedEnergy")).isCloseTo((50 + 20) * 3.6e6, within(1e-3));
            assertThat(plant.energyKilowattHours().get("exported")).isCloseTo(140, within(1e-9));
        }
    }

    @Test
    void warningsGoToTheListenerAndASystemWithNoPlantHasNoEnergies() {
        List<String> warnings = new ArrayList<>();
        SimulationBuilder builder =
                Simulation.builder().inJvm().time(2, 1).onWarning(warnings::add).component("battery", "Storage");

        try (Simulation plant = builder.build()) {
            assertThat(warnings).singleElement().asString().startsWith("battery stays idle");
            assertThat(plant.energyKilowattHours()).containsEntry("discharged", 0.0);
        }
        try (Simulation apart =
                builder.set("components.battery.standalone", "true").build()) {
            assertThat(apart.energyKilowattHours()).isEmpty();
        }
    }

    @Test
    void itStopsAtItsEndAndRefusesAllOnceClosed() {
        Simulation plant =
                Simulation.builder().inJvm().time(2, 1).set("load", "1 kW").build();

        assertThat(List.of(plant.step(), plant.step(), plant.step())).containsExactly(true, true, false);
        assertThat(plant.time()).isEqualTo(2);
        plant.close();
        assertThatThrownBy(plant::step).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void badInputIsASimulationExceptionThatNamesIt() {
        SimulationBuilder builder = Simulation.builder().inJvm().time(2, 1).component("battery", "Storage");

        assertThatThrownBy(builder.parameter("battery", "capacity", "5 kW")::build)
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll("battery.capacity", "an energy");
        assertThatThrownBy(() -> Simulation.builder(Path.of("absent.yaml")))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("absent.yaml");
    }

    @Test
    void refusalsNameTheVariable() {
        try (Simulation plant =
                Simulation.builder(Path.of("../../examples/gust.yaml")).inJvm().build()) {
            assertThatThrownBy(() -> plant.get("wind.powr"))
                    .isInstanceOf(SimulationException.class)
                    .hasMessageContaining("did you mean \"power\"?");
            assertThatThrownBy(() -> plant.set("wind.powerLimit", 1))
                    .hasMessageContaining("driven by dispatch.windPowerLimit");
        }
    }
}
