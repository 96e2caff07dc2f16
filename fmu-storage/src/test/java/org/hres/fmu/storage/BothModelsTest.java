package org.hres.fmu.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.storage.Stores.CAPACITY;
import static org.hres.fmu.storage.Stores.HOUR;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BothModelsTest {
    /** One an hour, in W. The store fills within the first and the fifth hour, and empties within the third. */
    private static final double[] DEMANDS = {-1.2e6, 4e5, 1.5e6, -3e5, -1.5e6, 0, 7e5};

    private static Bench cycled(String model, double step) {
        Bench store = Stores.of(model).set("selfDischargeRate", 2e-6).set("converterEfficiency", 0.97);
        for (double demand : DEMANDS) {
            store.set("powerDemand", demand).run(HOUR, step);
        }
        return store;
    }

    @ParameterizedTest
    @CsvSource({"energy, 1e-10", "equivalentCircuit, 0.01"})
    void secondsAndHoursGiveTheSameEnergy(String model, double percent) {
        Bench fine = cycled(model, 1);
        Bench coarse = cycled(model, HOUR);
        for (String name : new String[] {"chargedEnergy", "dischargedEnergy", "storedEnergy"}) {
            assertThat(coarse.get(name)).as(name).isCloseTo(fine.get(name), withinPercentage(percent));
        }
        double initialEnergy = Stores.of(model).get("storedEnergy");
        assertThat(Stores.residual(fine, initialEnergy)).isCloseTo(0, within(1e-12 * Stores.throughput(fine)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void storeAboveItsWindowOnlyDischarges(String model) {
        Bench store = Stores.of(model)
                .set("maximumStateOfCharge", 0.8)
                .set("initialStateOfCharge", 0.95)
                .set("dispatchInterval", 60);
        store.set("powerDemand", -1e6).step(HOUR);
        assertThat(store.get("stateOfCharge")).isEqualTo(0.95);
        assertThat(store.get("chargedEnergy") + store.get("availableChargePower"))
                .isZero();
        store.set("powerDemand", 1e5).step(60);
        assertThat(store.get("energy")).isCloseTo(6e6, within(1e-6));
        assertThat(store.get("stateOfCharge")).isBetween(0.948, 0.9495);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void storeBelowItsWindowOnlyCharges(String model) {
        Bench store = Stores.of(model).set("initialStateOfCharge", 0.05).set("dispatchInterval", 60);
        store.set("powerDemand", 1e6).step(HOUR);
        assertThat(store.get("stateOfCharge")).isEqualTo(0.05);
        assertThat(store.get("dischargedEnergy") + store.get("availableDischargePower"))
                .isZero();
        store.set("powerDemand", -1e5).step(60);
        assertThat(store.get("energy")).isCloseTo(-6e6, within(1e-6));
        assertThat(store.get("stateOfCharge")).isBetween(0.0505, 0.052);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void storeThatLeaksIntoItsWindowThenFloatsAtItsTop(String model) {
        Bench store = Stores.of(model)
                .set("maximumStateOfCharge", 0.8)
                .set("initialStateOfCharge", 0.9)
                .set("selfDischargeRate", 1e-5)
                .set("powerDemand", -1e6)
                .step(3 * HOUR);
        assertThat(store.get("stateOfCharge")).isCloseTo(0.9 * Math.exp(-0.108), within(1e-12));
        assertThat(store.get("chargedEnergy")).isZero();
        assertThat(store.step(3 * HOUR).get("stateOfCharge")).isEqualTo(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void storeWithoutCapacityDoesNothing(String model) {
        Bench store = Stores.of(model)
                .set("capacity", 0)
                .set("maximumChargePower", 1e6)
                .set("dispatchInterval", HOUR)
                .set("selfDischargeRate", 1e-6)
                .set("converterNoLoadLoss", 0.01)
                .set("responseTime", 1);
        store.set("powerDemand", -1e6).step(HOUR).set("powerDemand", 1e6).step(HOUR);
        for (String name : new String[] {
            "power", "energy", "lossEnergy", "storedEnergy", "availableChargePower", "availableDischargePower"
        }) {
            assertThat(store.get(name)).as(name).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void availablePowersIgnoreTheDemand(String model) {
        Bench store = Stores.of(model).set("powerDemand", 1e5).step(60);
        double charge = store.get("availableChargePower");
        double discharge = store.get("availableDischargePower");
        store.set("powerDemand", -1e6);
        assertThat(store.get("availableChargePower")).isEqualTo(charge);
        assertThat(store.get("availableDischargePower")).isEqualTo(discharge);
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void steppingAgreesWithTheDerivativesOfModelExchange(String model) {
        Storage solved = new Storage();
        Bench reference = demanding(new Bench(solved), model).start();
        Bench stepped = demanding(new Bench(new Storage()), model);
        for (double demand : DEMANDS) {
            reference.set("powerDemand", demand);
            Euler.integrate(solved, HOUR, 0.05);
            stepped.set("powerDemand", demand).run(HOUR, HOUR / 4);
            reference.set("powerDemand", demand);
            for (String name : new String[] {"chargedEnergy", "dischargedEnergy", "storedEnergy", "lossEnergy"}) {
                assertThat(stepped.get(name)).as(name).isCloseTo(reference.get(name), within(1e-4 * CAPACITY));
            }
            assertThat(stepped.get("cellTemperature")).isCloseTo(reference.get("cellTemperature"), within(0.01));
            assertThat(stepped.get("lifeUsed")).isCloseTo(reference.get("lifeUsed"), withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"energy", "equivalentCircuit"})
    void windowUpsideDownIsRefusedByName(String model) {
        assertThatIllegalArgumentException()
                .isThrownBy(Stores.of(model).set("maximumStateOfCharge", 0.1)::start)
                .withMessageContainingAll("minimumStateOfCharge", "maximumStateOfCharge");
    }

    private static Bench demanding(Bench store, String model) {
        return store.set("model", model)
                .set("selfDischargeRate", 2e-6)
                .set("converterEfficiency", 0.97)
                .set("converterNoLoadLoss", 0.005)
                .set("responseTime", 30)
                .set("cycleLife", 3000)
                .set("calendarLife", 3e8)
                .set("ageingTemperatureCoefficient", 0.07)
                .set("coulombicEfficiency", 0.98);
    }
}
