package org.hres.fmu.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.storage.Stores.CAPACITY;
import static org.hres.fmu.storage.Stores.HOUR;
import static org.hres.fmu.storage.Stores.KILOWATT_HOUR;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class EnergyModelTest {
    @Test
    void defaultStoreWorksBetween200And1500KilowattHours() {
        Bench store = Stores.energy().set("powerDemand", -1e6).step(HOUR);
        assertThat(store.get("storedEnergy")).isEqualTo(1500 * KILOWATT_HOUR);
        store.set("powerDemand", 1e6).step(2 * HOUR);
        assertThat(store.get("storedEnergy")).isEqualTo(200 * KILOWATT_HOUR);
        assertThat(store.get("power")).isZero();
    }

    @Test
    void roundTripReturnsTheProductOfTheEfficiencies() {
        Bench store = Stores.energy()
                .set("minimumStateOfCharge", 0)
                .set("initialStateOfCharge", 0)
                .set("chargeEfficiency", 0.9)
                .set("dischargeEfficiency", 0.8)
                .set("converterEfficiency", 0.97);
        store.set("powerDemand", -1e6).step(3 * HOUR).set("powerDemand", 1e6).step(3 * HOUR);
        assertThat(store.get("dischargedEnergy") / store.get("chargedEnergy"))
                .isCloseTo(0.9 * 0.8 * 0.97 * 0.97, within(1e-14));
        assertThat(store.get("equivalentCycles")).isCloseTo(1, within(1e-14));
    }

    @Test
    void idleStoreLeaksExponentiallyEvenBelowItsWindow() {
        Bench store = Stores.energy().set("selfDischargeRate", 1e-4).step(10 * HOUR);
        assertThat(store.get("stateOfCharge")).isCloseTo(0.5 * Math.exp(-3.6), within(1e-15));
        assertThat(store.get("availableDischargePower")).isZero();
        assertThat(store.get("availableChargePower")).isEqualTo(1.5e6);
    }

    @Test
    void leakingStoreFillsAtTheClosedFormTimeAndThenFloats() {
        double leakRate = 5e-5;
        double asymptote = 0.95 * 1e6 / leakRate;
        double fillTime = Math.log((asymptote - CAPACITY / 2) / (asymptote - CAPACITY)) / leakRate;
        double floatPower = leakRate * CAPACITY / 0.95;
        Bench store = Stores.energy()
                .set("selfDischargeRate", leakRate)
                .set("powerDemand", -1e6)
                .step(2 * HOUR);
        assertThat(store.get("chargedEnergy"))
                .isCloseTo(1e6 * fillTime + floatPower * (2 * HOUR - fillTime), withinPercentage(1e-11));
        assertThat(store.get("power")).isCloseTo(-floatPower, withinPercentage(1e-11));
        assertThat(store.get("stateOfCharge")).isEqualTo(1);
    }

    @Test
    void balanceClosesOverAMillionShortSteps() {
        Bench store = Stores.energy()
                .set("selfDischargeRate", 1e-7)
                .set("converterEfficiency", 0.98)
                .set("powerDemand", -1234.5)
                .run(1e4, 0.01);
        assertThat(Stores.residual(store, CAPACITY / 2)).isCloseTo(0, within(1e-12 * Stores.throughput(store)));
    }

    @Test
    void powerFollowsAStepWithItsTimeConstant() {
        Bench store =
                Stores.energy().set("responseTime", 20).set("powerDemand", 1e5).step(30);
        assertThat(store.get("power")).isCloseTo(1e5 * (1 - Math.exp(-1.5)), withinPercentage(1e-10));
        assertThat(store.get("energy")).isCloseTo(1e5 * (30 - 20 * (1 - Math.exp(-1.5))), withinPercentage(1e-10));
    }

    @Test
    void laggedReversalCountsEachDirectionApart() {
        Bench store =
                Stores.energy().set("responseTime", 20).set("powerDemand", 1e5).step(1000);
        double before = store.get("dischargedEnergy");
        store.set("powerDemand", -1e5).step(1000);
        assertThat(store.get("dischargedEnergy") - before)
                .isCloseTo(1e5 * 20 * (1 - Math.log(2)), withinPercentage(1e-5));
    }

    @Test
    void noLoadLossLowersTheEfficiencyAtPartLoadAndVanishesAtRest() {
        Bench store = Stores.energy()
                .set("dischargeEfficiency", 1)
                .set("converterNoLoadLoss", 0.01)
                .step(HOUR);
        assertThat(store.get("lossEnergy")).isZero();
        store.set("powerDemand", 135e3).step(100);
        assertThat(store.get("lossEnergy") / 100).isCloseTo(15e3 * 135 / 150, withinPercentage(1e-10));
    }

    @Test
    void ratingsFollowTheCapacityUnlessSetEvenToZero() {
        Bench store = Stores.energy().set("capacity", 2 * KILOWATT_HOUR).set("maximumDischargePower", 0);
        assertThat(store.set("powerDemand", -1e6).get("power")).isEqualTo(-2000);
        assertThat(store.set("powerDemand", 1e6).get("power")).isZero();
    }

    @Test
    void calendarLifeHalvesInTenKelvinAndEndsAtTheGivenHealth() {
        Bench store = Stores.energy()
                .set("calendarLife", 1000 * HOUR)
                .set("ageingTemperatureCoefficient", Math.log(2) / 10)
                .set("ambientTemperature", 308.15)
                .run(500 * HOUR, HOUR);
        assertThat(store.get("lifeUsed")).isCloseTo(1, within(1e-12));
        assertThat(store.get("stateOfHealth")).isCloseTo(0.8, within(1e-12));
        assertThat(store.get("lossEnergy")).isCloseTo(0.2 * CAPACITY / 2, withinPercentage(1e-9));
    }

    @Test
    void cycleLifeEndsAfterItsNumberOfFullCycles() {
        Bench store = Stores.energy()
                .set("cycleLife", 50)
                .set("minimumStateOfCharge", 0)
                .set("initialStateOfCharge", 0);
        for (int cycle = 0; cycle < 50; cycle++) {
            store.set("powerDemand", -1e6)
                    .step(2 * HOUR)
                    .set("powerDemand", 1e6)
                    .step(2 * HOUR);
        }
        assertThat(store.get("lifeUsed")).isCloseTo(1, within(1e-12));
        assertThat(store.set("powerDemand", -1e6).step(2 * HOUR).step(1).get("stateOfCharge"))
                .isEqualTo(1);
        assertThat(store.get("storedEnergy")).isCloseTo(CAPACITY * Math.pow(0.8, 1.01), withinPercentage(1e-9));
    }
}
