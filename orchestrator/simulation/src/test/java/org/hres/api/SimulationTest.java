package org.hres.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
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
