package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.dispatch.Plant.HOUR;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private final Bench generator = new Bench(new Generator());

    @Test
    void fuelFollowsTheCurveUpToTheRating() {
        generator.set("powerDemand", 3e5).step(HOUR).set("powerDemand", 9e5).step(HOUR);
        double litres = 2 * 0.08 * 500 + 0.25 * (300 + 500);
        assertThat(generator.get("fuelVolume")).isCloseTo(litres / 1000, within(1e-15));
        assertThat(generator.get("energy")).isEqualTo(8e5 * HOUR);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 900, HOUR})
    void briefDemandCostsTheMinimumRunAtTheMinimumLoad(double step) {
        generator.set("powerDemand", 1e5).step(60).set("powerDemand", 0).run(2 * HOUR, step);
        assertThat(generator.get("runningTime")).isCloseTo(1800, within(1e-9));
        assertThat(generator.get("dumpedEnergy")).isCloseTo(1.5e5 * 1800 - 1e5 * 60, within(1e-3));
        assertThat(generator.get("fuelVolume")).isCloseTo(0.5 * (0.08 * 500 + 0.25 * 150) / 1000, within(1e-13));
        assertThat(generator.get("starts")).isEqualTo(1);
        assertThat(generator.get("running")).isZero();
    }

    @Test
    void commitmentLastsFromJustAfterTheStartToTheEndOfTheMinimumRun() {
        assertThat(generator.set("powerDemand", 2e5).get("committedPower")).isZero();
        assertThat(generator.step(900).get("committedPower")).isEqualTo(1.5e5);
        assertThat(generator.step(900).get("committedPower")).isZero();
    }

    @Test
    void demandWithdrawnBeforeTimePassesStartsNothing() {
        generator.set("powerDemand", 2e5).start().set("powerDemand", 0).step(HOUR);
        assertThat(generator.get("starts") + generator.get("fuelVolume")).isZero();
    }

    @Test
    void generatorWithoutARatingNeverRuns() {
        assertThat(generator
                        .set("ratedPower", 0)
                        .set("powerDemand", 2e5)
                        .step(HOUR)
                        .get("runningTime"))
                .isZero();
    }
}
