package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class HybridInverterTest {
    @Test
    void storeTakesWhatTheInverterWouldClip() {
        Bench inverter = bus(150, 100, 0);
        assertThat(inverter.get("power")).isEqualTo(90);
        assertThat(inverter.get("dcPowerDemand")).isCloseTo(-50, within(1e-12));
        assertThat(inverter.get("dcPowerLimit")).isCloseTo(150, within(1e-12));
        assertThat(bus(150, 20, 0).get("dcPowerLimit")).isCloseTo(120, within(1e-12));
    }

    @Test
    void chargingFromTheGridPaysTheRectifiersLoss() {
        Bench inverter = bus(0, 100, 0).set("powerDemand", -50).step(10);
        assertThat(inverter.get("dcPowerDemand")).isCloseTo(-40, within(1e-12));
        assertThat(inverter.get("energy")).isCloseTo(-500, within(1e-11));
        assertThat(inverter.get("lossEnergy")).isCloseTo(100, within(1e-11));
    }

    @Property(tries = 500, seed = "1")
    void deliversAnyLimitAndDemandWithinItsOffer(
            @ForAll @IntRange(min = -5, max = 250) int source,
            @ForAll @IntRange(max = 300) int charge,
            @ForAll @IntRange(max = 200) int discharge,
            @ForAll @IntRange(max = 120) int limit,
            @ForAll @IntRange(min = -4, max = 4) int quarters) {
        Bench inverter = bus(source, charge, discharge);
        double demand =
                quarters / 4.0 * inverter.get(quarters < 0 ? "availableChargePower" : "availableDischargePower");
        double promised = Math.min(limit, inverter.get("availablePower")) + demand;
        inverter.set("powerLimit", limit).set("powerDemand", demand);

        double store = inverter.get("dcPowerDemand");
        double direct = Math.min(source, inverter.get("dcPowerLimit")) + store;
        assertThat(store).isBetween(0.0 - charge, (double) discharge);
        assertThat(direct > 0 ? 0.9 * direct : direct / 0.8).isCloseTo(promised, within(1e-9));
        assertThat(inverter.get("power")).isCloseTo(promised, within(1e-9)).isBetween(-90.0, 90.0);
    }

    private static Bench bus(double source, double charge, double discharge) {
        return new Bench(new HybridInverter())
                .set("ratedPower", 90)
                .set("inverterEfficiency", 0.9)
                .set("rectifierEfficiency", 0.8)
                .set("availableDcPower", source)
                .set("availableDcChargePower", charge)
                .set("availableDcDischargePower", discharge);
    }
}
