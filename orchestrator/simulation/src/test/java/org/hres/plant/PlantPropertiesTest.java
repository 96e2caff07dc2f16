package org.hres.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hres.models.dispatch.Strategy;
import org.hres.plant.RandomPlant.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random plants of every strategy and topology. Powers are means over a step, from the components' own counters. */
class PlantPropertiesTest {
    private static final int SEEDS = Integer.getInteger("plant.seeds", 4);

    /** In W, for plants of about 1 MW. */
    private static final double SLACK = 1e-3;

    static Stream<Arguments> plants() {
        return Stream.of(Strategy.values())
                .flatMap(strategy -> Stream.of(Topology.values()).map(topology -> Arguments.of(strategy, topology)));
    }

    @ParameterizedTest
    @MethodSource("plants")
    void energyBalancesAndNoLimitIsPassed(Strategy strategy, Topology topology) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomPlant plant = new RandomPlant(strategy, topology, seed);
            PlantRun run = PlantRun.of("case-study", plant.overrides());
            String label = String.join(" ", plant.overrides());

            assertThat(run.relativeResidual()).as(label).isLessThan(1e-9);
            assertThat(run.minimum("plant.curtailedPower")).as(label).isGreaterThan(-SLACK);
            plant.ranges().forEach((name, range) -> {
                boolean isPower = !name.endsWith("stateOfCharge");
                double slack = isPower ? SLACK : 1e-9;
                for (double value : name.endsWith("energy") ? rates(run, name) : run.column(name)) {
                    assertThat(value).as("%s in %s", name, label).isBetween(range[0] - slack, range[1] + slack);
                }
            });
            plant.buses().forEach((inverter, members) -> assertBusBalances(run, inverter, members, label));
            assertLoadIsShedLast(run, plant, label);
        }
    }

    @ParameterizedTest
    @MethodSource("plants")
    void nothingBeforeAnEventDependsOnIt(Strategy strategy, Topology topology) {
        List<String> changes = List.of(
                "wind.windSpeed: 14 m/s",
                "wind.powerLimit: 10 kW",
                "wind.inService: false",
                "pv.irradiance: 100 W/m2",
                "pv.powerLimit: 0 kW",
                "battery.powerDemand: 20 kW",
                "battery.dispatchInterval: 1 s",
                "diesel.powerDemand: 30 kW",
                "diesel.inService: false",
                "dispatch.availableChargePower: 0 kW",
                "dispatch.scheduledPower: 5 kW");
        Random random = new Random((strategy.name() + topology).hashCode());
        String[] plant = new RandomPlant(strategy, topology, 0).overrides();
        int step = 1 + random.nextInt(90);
        String events = "events=[{at: " + step * RandomPlant.STEP + ", set: {" + String.join(", ", changes) + "}}]";

        PlantRun plain = PlantRun.of("case-study", plant);
        PlantRun changed = PlantRun.of(
                "case-study", Stream.concat(Stream.of(plant), Stream.of(events)).toArray(String[]::new));

        assertThat(changed.names()).isEqualTo(plain.names());
        assertThat(changed.rows().subList(0, step + 1))
                .containsExactlyElementsOf(plain.rows().subList(0, step + 1));
        assertThat(changed.rows().get(step + 1)).isNotEqualTo(plain.rows().get(step + 1));
    }

    /** The inverter's counters follow from its plan, so this also shows that its members kept to that. */
    private static void assertBusBalances(PlantRun run, String inverter, List<String> members, String label) {
        List<double[]> inflows = new ArrayList<>();
        members.forEach(member -> inflows.add(rates(run, member + ".energy")));
        double[] delivered = rates(run, inverter + ".energy");
        double[] lost = rates(run, inverter + ".lossEnergy");
        for (int i = 0; i < delivered.length; i++) {
            int step = i;
            double inflow = inflows.stream().mapToDouble(each -> each[step]).sum();
            assertThat(delivered[i] + lost[i]).as(label).isCloseTo(inflow, within(SLACK));
        }
    }

    /** The meter books any import beyond the limit as unserved, so that must not feed a store, nor meet curtailment. */
    private static void assertLoadIsShedLast(PlantRun run, RandomPlant plant, String label) {
        double[] unserved = run.column("plant.unservedPower");
        for (String name : plant.acSide()) {
            double[] given = rates(run, name + ".energy");
            for (int i = 0; i < unserved.length; i++) {
                assertThat(unserved[i] < SLACK || given[i] > -SLACK)
                        .as("%s draws at step %d while load is unserved, in %s", name, i, label)
                        .isTrue();
            }
        }
        double[] curtailed = run.column("plant.curtailedPower");
        for (int i = 0; i < unserved.length && plant.buses().isEmpty(); i++) {
            assertThat(Math.min(unserved[i], curtailed[i])).as(label).isLessThan(SLACK);
        }
    }

    private static double[] rates(PlantRun run, String counter) {
        double[] energy = run.column(counter);
        double[] rates = new double[energy.length];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = (energy[i] - (i == 0 ? 0 : energy[i - 1])) / RandomPlant.STEP;
        }
        return rates;
    }
}
