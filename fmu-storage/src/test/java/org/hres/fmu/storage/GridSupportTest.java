package org.hres.fmu.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmu.storage.Stores.CAPACITY;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridSupportTest {
    private static final double RATED = 1500e3;

    @Test
    void underFrequencyTurnsAChargingStoreRoundUpToItsRating() {
        Bench store = Stores.energy()
                .set("droop", 0.005)
                .set("droopResponseTime", 0.2)
                .set("powerDemand", -0.2 * RATED);
        store.step(1).set("gridFrequency", 59.814).step(3);
        assertThat(store.get("power")).isCloseTo(0.3 * RATED, within(1e-3));
        assertThat(store.set("powerDemand", -RATED).get("power")).isCloseTo(0.3 * RATED, within(1e-3));
        assertThat(store.set("gridFrequency", 59).step(3).get("power")).isEqualTo(RATED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void supportEndsWhenTheStoreIsEmptyAndConservesEnergy(String model) {
        Bench store = Stores.of(model)
                .set("initialStateOfCharge", 0.14)
                .set("syntheticInertia", 5)
                .start();
        double initial = store.get("storedEnergy");
        store.set("gridFrequency", 59).step(900);
        assertThat(store.get("power")).isZero();
        assertThat(store.get("stateOfCharge")).isCloseTo(200.0 / 1500, within(1e-9));
        assertThat(Stores.residual(store, initial)).isCloseTo(0, within(1e-9 * CAPACITY));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-RATED, RATED})
    void theCurrentLimitActsAtOnceBehindAResponseLag(double demand) {
        Bench store = Stores.energy()
                .set("responseTime", 1)
                .set("converterRating", RATED)
                .set("powerDemand", demand);
        store.set("currentPriority", "active").step(30).set("gridVoltage", 0.5);
        double before = store.get("energy");
        assertThat(store.get("power")).isCloseTo(0.55 * demand, within(1e-6));
        assertThat(store.step(1).get("energy") - before).isCloseTo(0.55 * demand, within(1e-3));
    }
}
