package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.dispatch.Plant.HOUR;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategiesTest {
    /** Each row is worked out from its strategy's rule, in W. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # strategy,      wind, load, charge, discharge, storage, grid, curtailed, unserved
            firming,          700,  100,    300,       300,    -100,  500,         0,        0
            firming,         1100,  100,    300,       300,    -300,  700,         0,        0
            firming,         1500,  100,    300,       300,    -300,  800,       300,        0
            firming,          400,  100,    300,       300,     200,  500,         0,        0
            firming,            0,  400,    300,       300,     300, -100,         0,        0
            firming,            0, 1000,    300,       300,     300, -400,         0,      300
            firming,            0,  100,    300,         0,       0, -100,         0,        0
            selfConsumption,  300,  100,    300,       300,    -200,    0,         0,        0
            selfConsumption,  700,  100,    300,       300,    -300,  300,         0,        0
            selfConsumption,    0,  500,    300,       300,     300, -200,         0,        0
            peakShaving,        0,  350,    300,       300,     150, -200,         0,        0
            peakShaving,        0,   50,    300,       300,    -150, -200,         0,        0
            peakShaving,        0,  600,    300,       300,     300, -300,         0,        0
            schedule,         100,  100,    300,       300,     250,  250,         0,        0
            schedule,         900,  100,    300,       300,    -300,  250,       250,        0
            loadFollowing,    900,  100,    300,       300,    -300,    0,       500,        0
            cycleCharging,      0,  500,    300,       300,     300,    0,         0,      200
            """)
    void plansFollowTheRules(
            String strategy,
            double wind,
            double load,
            double charge,
            double discharge,
            double storage,
            double grid,
            double curtailed,
            double unserved) {
        Bench dispatch = new Bench(new Dispatch())
                .set("strategy", strategy)
                .set("exportLimit", 800)
                .set("exportTarget", 500)
                .set("importLimit", 400)
                .set("importTarget", 200)
                .set("scheduledPower", 250)
                .set("availableWindPower", wind)
                .set("loadPower", load)
                .set("availableChargePower", charge)
                .set("availableDischargePower", discharge);
        assertThat(dispatch.get("storagePowerDemand")).isEqualTo(storage);
        assertThat(dispatch.get("gridPower")).isEqualTo(grid);
        assertThat(dispatch.get("curtailedPower")).isEqualTo(curtailed);
        assertThat(dispatch.get("unservedPower")).isEqualTo(unserved);
    }

    @Test
    void curtailmentIsSharedInProportion() {
        Bench dispatch =
                new Bench(new Dispatch()).set("availableWindPower", 1.2e6).set("availablePvPower", 4e5);
        assertThat(dispatch.get("windPowerLimit")).isEqualTo(6e5);
        assertThat(dispatch.get("pvPowerLimit")).isEqualTo(2e5);
    }

    @Test
    void limitsAddUpToWhatThePlantAbsorbsAndLetAnIdleSourceStart() {
        Bench dispatch = new Bench(new Dispatch()).set("availablePvPower", 3e5).set("loadPower", 1e5);
        assertThat(dispatch.get("windPowerLimit") + dispatch.get("pvPowerLimit"))
                .isCloseTo(9e5, within(1e-9));
        assertThat(dispatch.get("windPowerLimit")).isPositive();
        assertThat(dispatch.get("pvPowerLimit")).isGreaterThan(8e5);
    }

    @Test
    void sourceHasHeadroomOnlyWhileTheStoreCouldTakeMore() {
        Bench dispatch = new Bench(new Dispatch()).set("availableWindPower", 1e6);
        for (double[] roomAndLimit : new double[][] {{5e5, 1.002e6}, {2.01e5, 1.001e6}, {2e5, 1e6}, {1e5, 9e5}}) {
            dispatch.set("availableChargePower", roomAndLimit[0]);
            assertThat(dispatch.get("windPowerLimit") + dispatch.get("pvPowerLimit"))
                    .isCloseTo(roomAndLimit[1], within(1e-6));
        }
    }

    @Test
    void infiniteLimitsGiveFiniteOutputs() {
        Bench dispatch = new Bench(new Dispatch())
                .set("exportLimit", Double.POSITIVE_INFINITY)
                .set("exportTarget", Double.POSITIVE_INFINITY)
                .set("importLimit", Double.POSITIVE_INFINITY)
                .set("availableWindPower", 1e6)
                .set("availableDischargePower", 1e5);
        assertThat(dispatch.get("gridPower")).isEqualTo(1.1e6);
        assertThat(dispatch.get("pvPowerLimit")).isBetween(1e20, 1e30);
    }

    @Test
    void withoutGridChargingOnlyASurplusCharges() {
        Bench dispatch = new Bench(new Dispatch())
                .set("strategy", "schedule")
                .set("gridCharging", false)
                .set("scheduledPower", -500)
                .set("curtailToSchedule", false)
                .set("availableChargePower", 1000)
                .set("availablePvPower", 300)
                .set("loadPower", 100);
        assertThat(dispatch.get("storagePowerDemand")).isEqualTo(-200);
        assertThat(dispatch.get("curtailedPower")).isZero();
    }

    @Test
    void peakShavingWithoutAPeakIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(new Bench(new Dispatch()).set("strategy", "peakShaving")::start)
                .withMessageContaining("importTarget");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 60, HOUR})
    void stepInTheWindBecomesARampAtAnyStepSize(double step) {
        double rate = 1e4 / step;
        Plant plant = new Plant("rampRateLimiting", step, 1e8 * step, 1e6);
        plant.dispatch.set("rampRateLimit", rate).set("recoveryGain", 0);
        assertThat(plant.step(5e5, 0, 0).gridPower).isEqualTo(5e5);
        for (int i = 1; i <= 50; i++) {
            assertThat(plant.step(1.05e5, 0, 0).gridPower).isCloseTo(Math.max(1.05e5, 5e5 - 1e4 * i), within(1e-3));
        }
        for (int i = 1; i <= 20; i++) {
            assertThat(plant.step(7e5, 0, 0).gridPower).isCloseTo(1.05e5 + 1e4 * i, within(1e-3));
        }
    }

    @Test
    void riseIsCurtailedWhereNoStoreTakesIt() {
        Plant plant = new Plant("rampRateLimiting", 60, 0, 0);
        assertThat(plant.step(0, 0, 0).step(5e5, 0, 0).curtailedPower).isCloseTo(5e5 - 80e3, within(1e-6));
    }

    @Test
    void smoothingStoreReturnsToItsTarget() {
        Plant plant = new Plant("rampRateLimiting", 60, 3.6e8, 5e5);
        plant.state.stateOfCharge.value = 0.15;
        for (int i = 0; i < 600; i++) {
            plant.step(3e5, 0, 0);
        }
        assertThat(plant.state.stateOfCharge.value).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void loadFollowingBurnsFuelOnlyForWhatTheStoreCannotGive() {
        Plant plant = island("loadFollowing", HOUR);
        assertThat(plant.step(0, 0, 2e5).generatorPower).isZero();
        assertThat(plant.step(0, 0, 4e5).generatorPower).isCloseTo(4e5 - (0.95 * 4e5 - 2e5), within(1e-6));
        assertThat(plant.step(0, 0, 1e5).generatorPower).isEqualTo(1.5e5);
        assertThat(plant.storagePower).isCloseTo(-5e4, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 60, HOUR})
    void cycleChargingRunsAtFullPowerUpToTheStopLevel(double step) {
        Plant plant = island("cycleCharging", step);
        plant.state.stateOfCharge.value = 0.1;
        while (plant.step(0, 0, 4e5).generatorPower > 0) {
            assertThat(plant.generatorPower).isEqualTo(5e5);
            assertThat(plant.generator.time()).isLessThan(10 * HOUR);
        }
        double chargeTime = 0.7 * 3.6e9 / (0.95 * 1e5);
        assertThat(plant.generator.get("runningTime")).isBetween(chargeTime, chargeTime + step);
        assertThat(plant.generator.get("starts")).isEqualTo(1);
    }

    @Test
    void minimumLoadCurtailsSourcesFirstAndThenGoesToTheLoadBank() {
        Plant plant = new Plant("loadFollowing", 600, 0, 0);
        plant.generator.set("ratedPower", 5e5);
        plant.step(0, 0, 2e5).step(2e5, 0, 2e5);
        assertThat(plant.curtailedPower).isEqualTo(1.5e5);
        assertThat(plant.step(2e5, 0, 1e5).generatorPower).isEqualTo(1e5);
        assertThat(plant.generator.get("dumpedEnergy")).isEqualTo(5e4 * 600);
        assertThat(plant.step(2e5, 0, 1e5).generatorPower).isZero();
    }

    /** A 500 kW generator and a store of 1000 kWh and 1000 kW. */
    private static Plant island(String strategy, double step) {
        Plant plant = new Plant(strategy, step, 3.6e9, 1e6);
        plant.generator.set("ratedPower", 5e5);
        return plant;
    }
}
