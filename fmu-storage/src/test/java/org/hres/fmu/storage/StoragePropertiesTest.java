package org.hres.fmu.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.runtime.Bench;

/** Random stores under random demands, at steps from 10 ms to a day. */
class StoragePropertiesTest {
    private static final int STEPS = 30;

    @Property(tries = 600, seed = "1")
    void noSequenceOfDemandsCreatesEnergyOrPassesALimit(@ForAll boolean circuit, @ForAll long seed) {
        Random random = new Random(seed);
        Bench store = randomStore(circuit, random).set("responseTime", sometimes(random, 1e-3, 100));
        double capacity = store.get("capacity");
        double initialEnergy = store.get("storedEnergy");
        for (int i = 0; i < STEPS; i++) {
            double level = store.get("stateOfCharge");
            double charged = store.get("chargedEnergy");
            double discharged = store.get("dischargedEnergy");
            double step = spread(random, 0.01, 86_400);
            store.set("powerDemand", random.nextGaussian() * sometimes(random, 1e-6, 1e-2) * capacity)
                    .step(step);

            double rounding = 1e-12 * (Stores.throughput(store) + capacity / 10);
            assertThat(Stores.residual(store, initialEnergy)).isCloseTo(0, within(rounding));
            assertThat(store.get("lossEnergy")).isGreaterThanOrEqualTo(-rounding);
            assertThat(store.get("chargedEnergy") - charged)
                    .isBetween(0.0, store.get("ratedChargePower") * step + rounding);
            assertThat(store.get("dischargedEnergy") - discharged)
                    .isBetween(0.0, store.get("ratedDischargePower") * step + rounding);
            double floor = Math.min(level, store.get("minimumStateOfCharge"))
                    * Math.exp(-store.get("selfDischargeRate") * step);
            assertThat(store.get("chargeLevel"))
                    .isBetween(floor - 1e-14, Math.max(level, store.get("maximumStateOfCharge")));
            if (circuit) {
                assertWithinCellRatings(store);
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void storeHoldsWhatItAnnouncesAndNoMore(@ForAll boolean circuit, @ForAll long seed) {
        Random random = new Random(seed);
        double step = spread(random, 0.01, 86_400);
        Bench store = randomStore(circuit, random).set("dispatchInterval", step).start();
        double rounding = 1e-13 * store.get("capacity");
        for (int i = 0; i < STEPS / 3; i++) {
            double announced =
                    random.nextBoolean() ? store.get("availableDischargePower") : -store.get("availableChargePower");
            if (Math.abs(announced) * step > 1e6 * rounding) {
                var saved = store.instance().savedStates().save();
                double tooMuch = 1.001 * announced;
                double firstShare = store.set("powerDemand", tooMuch).get("power") / tooMuch;
                double meanShare = delivered(store, tooMuch, step) / (tooMuch * step);
                double lastShare = store.get("power") / tooMuch;
                assertThat(Math.min(meanShare, Math.min(firstShare, lastShare))).isLessThan(1 - 1e-9);
                store.instance().savedStates().restore(saved);
            }
            double demand = random.nextBoolean() ? announced : random.nextDouble() * announced;
            assertThat(delivered(store, demand, step))
                    .isCloseTo(demand * step, within(rounding + 1e-13 * Stores.throughput(store)));
        }
    }

    private static double delivered(Bench store, double demand, double step) {
        double before = store.get("energy");
        return store.set("powerDemand", demand).step(step).get("energy") - before;
    }

    private static void assertWithinCellRatings(Bench store) {
        double current = store.get("dcCurrent") / store.get("stringsInParallel");
        double voltage = store.get("dcVoltage") / store.get("cellsInSeries");
        assertThat(current)
                .isBetween(
                        -store.get("maximumCellChargeCurrent") - 1e-9, store.get("maximumCellDischargeCurrent") + 1e-9);
        if (current > 0) {
            assertThat(voltage).isGreaterThan(store.get("minimumCellVoltage") - 1e-12);
        } else if (current < 0) {
            assertThat(voltage).isLessThan(store.get("maximumCellVoltage") + 1e-12);
        }
    }

    private static Bench randomStore(boolean circuit, Random random) {
        return (circuit ? Stores.circuit() : Stores.energy())
                .set("capacity", spread(random, 1e4, 1e13))
                .set("ratedDuration", spread(random, 10, 1e5))
                .set("minimumStateOfCharge", sometimes(random, 0.01, 0.4))
                .set("maximumStateOfCharge", 1 - sometimes(random, 0.01, 0.4))
                .set("initialStateOfCharge", random.nextDouble())
                .set("chargeEfficiency", 1 - sometimes(random, 0.01, 0.5))
                .set("dischargeEfficiency", 1 - sometimes(random, 0.01, 0.5))
                .set("converterEfficiency", 1 - sometimes(random, 0.01, 0.1))
                .set("converterNoLoadLoss", sometimes(random, 1e-4, 0.05))
                .set("selfDischargeRate", sometimes(random, 1e-9, 1e-4))
                .set("cycleLife", spread(random, 100, 1e9))
                .set("calendarLife", spread(random, 1e7, 1e12))
                .set("ambientTemperature", 253 + 70 * random.nextDouble())
                .set("seriesResistance", spread(random, 1e-4, 5e-3))
                .set("polarizationResistance1", sometimes(random, 1e-5, 2e-3))
                .set("polarizationTime1", spread(random, 1e-3, 1e3))
                .set("coulombicEfficiency", 1 - sometimes(random, 0.01, 0.2))
                .set("minimumCellVoltage", 2.5 + random.nextDouble())
                .set("maximumCellVoltage", 3.9 + 0.5 * random.nextDouble())
                .set("maximumCellChargeCurrent", spread(random, 10, 1000))
                .set("maximumCellDischargeCurrent", spread(random, 10, 1000));
    }

    /** Evenly spread over the orders of magnitude between two bounds. */
    private static double spread(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** The same, or zero a third of the time. */
    private static double sometimes(Random random, double least, double most) {
        return random.nextInt(3) == 0 ? 0 : spread(random, least, most);
    }
}
