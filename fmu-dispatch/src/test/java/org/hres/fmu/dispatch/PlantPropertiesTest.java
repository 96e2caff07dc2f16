package org.hres.fmu.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hres.fmi.runtime.Bench;
import org.hres.models.dispatch.Strategy;

/** Random plants in random weather, at steps from 10 ms to 1 h. */
class PlantPropertiesTest {
    private static final int STEPS = 60;
    private static final double[] STEP_SIZES = {0.01, 1, 900, 3600};

    /** In W, among powers of 1 MW. */
    private static final double ROUNDING = 1e-6;

    @Property(tries = 700, seed = "1")
    void everyStrategyClosesTheBalanceWithinEveryLimit(@ForAll Strategy strategy, @ForAll long seed) {
        Random random = new Random(seed);
        Plant plant = randomPlant(strategy, random);
        double exportLimit = plant.dispatch.get("effectiveExportLimit");
        double importLimit = plant.dispatch.get("effectiveImportLimit");
        for (int i = 0; i < STEPS; i++) {
            double wind = source(random);
            double pv = source(random);
            plant.dispatch.set("scheduledPower", 5e5 * random.nextGaussian());
            plant.step(wind, pv, power(random));

            assertThat(plant.gridPower).isCloseTo(plant.plannedGridPower, within(ROUNDING));
            assertThat(plant.plannedGridPower).isBetween(-importLimit, exportLimit);
            assertThat(plant.sourcePower + plant.curtailedPower).isCloseTo(wind + pv, within(ROUNDING));
            assertThat(plant.state.stateOfCharge.value).isBetween(0.1, 1.0);
            assertThat(plant.generatorPower).isBetween(0.0, plant.generator.get("ratedPower"));
            if (plant.unservedPower > 0.1) {
                assertThat(plant.curtailedPower).isZero();
                assertThat(plant.generatorPower).isEqualTo(plant.generator.get("ratedPower"));
                assertThat(plant.storagePower)
                        .isCloseTo(plant.dispatch.get("availableDischargePower"), within(ROUNDING));
            }
            if (strategy == Strategy.FIRMING && plant.storagePower < -ROUNDING) {
                assertThat(plant.gridPower).isGreaterThan(-ROUNDING);
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void readingBetweenInputsChangesNothing(@ForAll Strategy strategy, @ForAll long seed) {
        Plant plain = randomPlant(strategy, new Random(seed));
        Plant eager = randomPlant(strategy, new Random(seed));
        eager.readsEagerly = true;
        Random random = new Random(seed);
        for (int i = 0; i < STEPS; i++) {
            double wind = source(random);
            double load = power(random);
            assertThat(eager.step(wind, 0, load).gridPower).isEqualTo(plain.step(wind, 0, load).gridPower);
            assertThat(eager.generator.get("fuelVolume")).isEqualTo(plain.generator.get("fuelVolume"));
            assertThat(eager.generator.get("starts")).isEqualTo(plain.generator.get("starts"));
            assertThat(eager.state.stateOfCharge.value).isEqualTo(plain.state.stateOfCharge.value);
        }
    }

    @Property(tries = 100, seed = "3")
    void generatorRunsItsMinimumTimeAtEveryStart(@ForAll Strategy strategy, @ForAll long seed) {
        Random random = new Random(seed);
        Plant plant = randomPlant(strategy, random);
        double runningAtStart = 0;
        for (int i = 0; i < STEPS; i++) {
            double starts = plant.generator.get("starts");
            double running = plant.generator.get("runningTime");
            plant.step(source(random), 0, power(random));
            if (plant.generator.get("starts") > starts) {
                double leastRun = starts > 0 ? plant.generator.get("minimumRunTime") * (1 - 1e-9) : 0;
                assertThat(running - runningAtStart).isGreaterThanOrEqualTo(leastRun);
                runningAtStart = running;
            }
        }
    }

    @Property(tries = 300, seed = "4")
    void groupsDeliverWhatThePlantControllerPlans(@ForAll boolean byTimeScale, @ForAll long seed) {
        Random random = new Random(seed);
        Plant[] groups = {randomGroup(random), randomGroup(random)};
        Bench junction = new Bench(new Junction()).set("sharing", byTimeScale ? "timeScale" : "proportional");
        Bench controller =
                new Bench(new Dispatch()).set("exportLimit", power(random)).set("exportTarget", power(random));
        for (int i = 0; i < STEPS; i++) {
            for (int member = 1; member <= 2; member++) {
                Plant group = groups[member - 1];
                group.offer(source(random), source(random), power(random) / 2);
                junction.set("availablePower" + member, group.dispatch.get("groupAvailablePower"))
                        .set("availableChargePower" + member, group.dispatch.get("groupAvailableChargePower"))
                        .set("availableDischargePower" + member, group.dispatch.get("groupAvailableDischargePower"))
                        .set("stateOfCharge" + member, group.state.stateOfCharge.value);
            }
            controller
                    .set("availableWindPower", junction.get("availablePower"))
                    .set("availableChargePower", junction.get("availableChargePower"))
                    .set("availableDischargePower", junction.get("availableDischargePower"));
            junction.set("powerLimit", controller.get("windPowerLimit"))
                    .set("powerDemand", controller.get("storagePowerDemand"));
            double delivered = 0;
            for (int member = 1; member <= 2; member++) {
                groups[member - 1].dispatch.set("scheduledPower", junction.get("scheduledPower" + member));
                delivered += groups[member - 1].follow().gridPower;
            }
            assertThat(delivered).isCloseTo(controller.get("gridPower"), within(ROUNDING));
            junction.step(900);
        }
    }

    private static Plant randomGroup(Random random) {
        Plant group = new Plant("schedule", 900, 3600 * power(random), power(random));
        limitGrid(group, random);
        return group;
    }

    private static Plant randomPlant(Strategy strategy, Random random) {
        double step = STEP_SIZES[random.nextInt(STEP_SIZES.length)];
        String name = new Bench(new Dispatch())
                .set("strategy", strategy.ordinal() + 1)
                .text("strategy");
        Plant plant = new Plant(name, step, 5 * step * power(random), power(random));
        limitGrid(plant, random);
        plant.dispatch
                .set("exportTarget", power(random))
                .set("importTarget", power(random))
                .set("rampRateLimit", power(random) / step / 5)
                .set("curtailToSchedule", random.nextBoolean());
        plant.generator
                .set("ratedPower", power(random))
                .set("minimumLoad", random.nextDouble())
                .set("minimumRunTime", step * random.nextInt(8) / 2);
        return plant;
    }

    private static void limitGrid(Plant plant, Random random) {
        plant.dispatch
                .set("exportLimit", power(random))
                .set("importLimit", random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : power(random) / 2)
                .set("gridCharging", random.nextBoolean());
    }

    /** Up to 1 MW, and often nothing. */
    private static double power(Random random) {
        return random.nextInt(5) == 0 ? 0 : 1e6 * random.nextDouble();
    }

    /** The same, but a source that has nothing may consume. */
    private static double source(Random random) {
        return random.nextInt(5) == 0 ? -1e3 * random.nextDouble() : power(random);
    }
}
