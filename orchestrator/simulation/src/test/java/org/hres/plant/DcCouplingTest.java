package org.hres.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DcCouplingTest {
    @Test
    void storeOnTheBusCapturesWhatTheInverterClips() {
        PlantRun onAcSide = PlantRun.of("dc-coupled", "components.battery.dcBus=null");
        double clipped = Arrays.stream(onAcSide.column("pv.availablePower"))
                .map(power -> Math.max(0, power - 350e3 / 0.975) / 4e3)
                .sum();
        assertThat(clipped).isGreaterThan(1000);
        assertThat(onAcSide.kilowattHours("curtailed")).isCloseTo(clipped, within(1e-6));

        PlantRun onBus = PlantRun.of("dc-coupled");
        assertThat(onBus.kilowattHours("charged")).isCloseTo(clipped, within(1e-6));
        assertThat(onBus.kilowattHours("curtailed")).isCloseTo(0, within(1e-6));
        assertThat(onBus.kilowattHours("exported") - onAcSide.kilowattHours("exported"))
                .isCloseTo(clipped * 0.95 * 0.95 * 0.975, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "components.inverter=null, the plant has no HybridInverter",
        "components.pv.dcBus=inverte, inverter",
        "components.dispatch.dcBus=inverter, applies only to",
        "components.pv.dispatch=dispatch, rules out dispatch",
        "components.spare.type=HybridInverter, nothing is on the DC bus of spare",
        "components.grid.type=Grid, cannot be used with a Grid"
    })
    void busThatMakesNoSenseIsRefused(String override, String message) {
        assertThatThrownBy(() -> PlantRun.of("dc-coupled", override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
