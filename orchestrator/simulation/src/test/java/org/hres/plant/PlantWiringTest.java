package org.hres.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlantWiringTest {
    private static final String HALF_TURBINE = "{type: WindTurbine, parameters: {driveTrain: powerCurve, "
            + "ratedPower: 500 kW, ratedWindSpeed: 16 m/s, powerCurveExponent: 1.8}}";
    private static final String HALF_STORE =
            "{type: Storage, parameters: {capacity: 750 kWh, initialStateOfCharge: 0.5,"
                    + " minimumStateOfCharge: 0.13333333333333333, maximumChargePower: 250 kW, maximumDischargePower: 250 kW,"
                    + " chargeEfficiency: 0.95, dischargeEfficiency: 0.95}}";

    private final double[] wholePlant = PlantRun.of("case-study").column("plant.gridPower");

    @Test
    void twoHalvesOfEachComponentActAsTheWhole() {
        PlantRun halves = PlantRun.of(
                "case-study",
                "components.wind=" + HALF_TURBINE,
                "components.wind2=" + HALF_TURBINE,
                "components.battery=" + HALF_STORE,
                "components.battery2=" + HALF_STORE);

        assertThat(halves.column("plant.gridPower")).containsExactly(wholePlant, within(1e-3));
    }

    @Test
    void fortyTurbinesAndTwentyStoresActAsTheWhole() {
        String turbine = HALF_TURBINE.replace("500 kW", "25 kW");
        String store = HALF_STORE.replace("750 kWh", "75 kWh").replace("250 kW", "25 kW");
        List<String> parts = new ArrayList<>(List.of("components.wind=null", "components.battery=null"));
        IntStream.range(0, 40).forEach(i -> parts.add("components.wind" + i + "=" + turbine));
        IntStream.range(0, 20).forEach(i -> parts.add("components.battery" + i + "=" + store));

        PlantRun many = PlantRun.of("case-study", parts.toArray(String[]::new));

        assertThat(many.column("plant.gridPower")).containsExactly(wholePlant, within(1e-3));
    }

    @Test
    void twentyGroupsDeliverWhatOneDispatchWould() {
        String turbine = HALF_TURBINE.replace("500 kW", "50 kW");
        List<String> parts = new ArrayList<>(List.of("components.wind=null", "components.battery.dispatch=group19"));
        for (int i = 0; i < 20; i++) {
            parts.add("components.group" + i
                    + "={type: Dispatch, dispatch: dispatch, parameters: {strategy: schedule, exportLimit: 10 MW}}");
            parts.add("components.wind" + i + "=" + turbine);
            parts.add("components.wind" + i + ".dispatch=group" + i);
        }

        PlantRun grouped = PlantRun.of("case-study", parts.toArray(String[]::new));

        assertThat(grouped.column("plant.gridPower")).containsExactly(wholePlant, within(1e-3));
    }

    @Test
    void groupsUnderAControllerDeliverWhatOneDispatchWould() {
        String group = "{type: Dispatch, dispatch: dispatch, parameters: {strategy: schedule, exportLimit: 10 MW}}";
        PlantRun grouped = PlantRun.of(
                "case-study",
                "components.north=" + group,
                "components.south=" + group,
                "components.wind.dispatch=north",
                "components.battery.dispatch=south");

        assertThat(grouped.column("plant.gridPower")).containsExactly(wholePlant, within(1e-3));
    }

    @Test
    void twoGeneratorsServeAnIsland() {
        String generator = "{type: Generator, parameters: {ratedPower: 80 kW}}";
        PlantRun island = PlantRun.of(
                "case-study",
                "components.battery=null",
                "components.one=" + generator,
                "components.two=" + generator,
                "components.dispatch.parameters.strategy=loadFollowing");

        assertThat(island.column("plant.gridPower")).containsOnly(new double[] {0}, within(1e-6));
        assertThat(island.kilowattHours("unserved")).isCloseTo(0, within(1e-9));
        assertThat(island.column("one.energy")).containsExactly(island.column("two.energy"), within(1.0));
        assertThat(island.kilowattHours("generator")).isPositive();
    }

    @Test
    void twoMassTurbineAtLongStepsIsDispatchedOnItsMeanPower() {
        PlantRun run = PlantRun.of(
                "case-study",
                "time.duration=12 h",
                "components.wind={type: WindTurbine}",
                "components.dispatch.parameters={exportLimit: 2 MW, exportTarget: 0 kW}");

        assertThat(run.maximum("plant.gridPower")).isLessThanOrEqualTo(2e6 * (1 + 1e-6));
        assertThat(run.kilowattHours("curtailed")).isPositive();
        for (int i = 0; i < run.column("time").length; i++) {
            if (run.column("dispatch.curtailedPower")[i] == 0) {
                assertThat(run.column("plant.gridPower")[i])
                        .isCloseTo(run.column("dispatch.gridPower")[i], within(1e-3));
            }
        }
    }

    @Test
    void aSlowerArrayIsMeteredWithoutSpikes() {
        PlantRun together = PlantRun.of("gust");
        PlantRun apart = PlantRun.of("gust", "components.pv.step=1 s");

        assertThat(apart.column("plant.gridPower")).containsExactly(together.column("plant.gridPower"), within(1e3));
        assertThat(apart.kilowattHours("pv")).isCloseTo(together.kilowattHours("pv"), withinPercentage(0.1));
    }

    @Test
    void anEventMovesTheExportLimit() {
        PlantRun run = PlantRun.of("case-study", "events=[{at: 1 h, set: {dispatch.exportLimit: 100 kW}}]");

        assertThat(run.column("plant.gridPower")[3]).isEqualTo(wholePlant[3]);
        assertThat(run.column("plant.gridPower")[4]).isEqualTo(100e3);
    }

    @Test
    void aSecondControllerIsRefused() {
        assertThatThrownBy(() -> PlantRun.of("case-study", "components.other.type=Dispatch"))
                .hasMessageContaining("make other a group by giving it dispatch: dispatch");
    }
}
