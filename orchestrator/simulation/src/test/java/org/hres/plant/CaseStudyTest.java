package org.hres.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;

/** The findings of Varetsky and Hanzelka, and the rule that gives them. */
class CaseStudyTest {
    private static final double KILOWATT_HOUR = 3.6e6;
    private static final String AT_LIMIT = "components.dispatch.parameters.exportTarget=800 kW";
    private static final String NO_STORAGE = "components.battery=null";

    @Test
    void overAHundredSeedsLimitsHoldAndStorageLosesLessAndSteadiesTheExport() {
        for (int seed = 1; seed <= 100; seed++) {
            String weather = "weather.seed=" + seed;
            PlantRun with = PlantRun.of("case-study", weather);
            PlantRun atLimit = PlantRun.of("case-study", weather, AT_LIMIT);
            PlantRun without = PlantRun.of("case-study", weather, NO_STORAGE);

            for (PlantRun run : new PlantRun[] {with, atLimit}) {
                assertThat(run.maximum("plant.gridPower")).isLessThanOrEqualTo(800e3);
                assertThat(run.minimum("battery.storedEnergy")).isGreaterThanOrEqualTo(200 * KILOWATT_HOUR);
                assertThat(run.maximum("battery.storedEnergy")).isLessThanOrEqualTo(1500 * KILOWATT_HOUR);
                assertThat(run.relativeResidual()).isLessThan(1e-9);
                assertThat(run.kilowattHours("curtailed"))
                        .isLessThanOrEqualTo(without.kilowattHours("curtailed") + 1e-9);
            }
            assertThat(without.maximum("plant.gridPower")).isEqualTo(800e3);
            assertThat(with.kilowattHours("curtailed")).isLessThan(without.kilowattHours("curtailed"));
            assertThat(exportDeviation(with)).isLessThan(exportDeviation(without));
        }
    }

    @Test
    void everyStepFollowsTheFirmingRuleOnItsOwnWeather() {
        PlantRun run = PlantRun.of("case-study");
        double[] wind = run.column("wind.windSpeed");
        double[] sun = run.column("pv.availablePower");
        double stored = 750 * KILOWATT_HOUR;

        for (int i = 0; i < wind.length; i++) {
            double surplus = powerCurve(wind[i]) + sun[i] - 150e3 - 230e3;
            double charge = Math.min(Math.min(surplus, 500e3), (1500 * KILOWATT_HOUR - stored) / 0.95 / 900);
            double discharge = Math.min(Math.min(-surplus, 500e3), (stored - 200 * KILOWATT_HOUR) * 0.95 / 900);
            stored += surplus > 0 ? charge * 0.95 * 900 : -discharge / 0.95 * 900;
            double offered = 230e3 + surplus + (surplus > 0 ? -charge : discharge);

            assertThat(run.column("plant.gridPower")[i]).isCloseTo(Math.min(offered, 800e3), within(1e-3));
            assertThat(run.column("plant.curtailedPower")[i]).isCloseTo(Math.max(offered - 800e3, 0), within(1e-3));
            assertThat(run.column("battery.storedEnergy")[i]).isCloseTo(stored, within(1.0));
        }
    }

    @Test
    void loadBeyondTheImportLimitIsUnserved() {
        PlantRun run = PlantRun.of(
                "case-study",
                "components.wind=null",
                "components.pv=null",
                "components.dispatch.parameters.importLimit=100 kW",
                "components.dispatch.parameters.strategy=selfConsumption");

        assertThat(run.minimum("plant.gridPower")).isEqualTo(-100e3);
        assertThat(run.kilowattHours("unserved") + run.kilowattHours("imported"))
                .isCloseTo(150 * 48 - (750 - 200) * 0.95, within(1e-6));
    }

    @Test
    void sparseRowsHoldTheMeansOfTheirSteps() {
        PlantRun run = PlantRun.of("case-study", "record={every: 6 h, variables: [plant.*]}");

        assertThat(run.column("time")).hasSize(8).startsWith(21_600);
        assertThat(Arrays.stream(run.column("plant.gridPower")).sum() * 6 / 1000)
                .isCloseTo(run.kilowattHours("exported") - run.kilowattHours("imported"), within(1e-6));
    }

    private static double powerCurve(double speed) {
        double share = (Math.pow(speed, 1.8) - Math.pow(3, 1.8)) / (Math.pow(16, 1.8) - Math.pow(3, 1.8));
        return speed > 25 ? 0 : 1000e3 * Math.max(0, Math.min(1, share));
    }

    private static double exportDeviation(PlantRun run) {
        return new StandardDeviation().evaluate(run.column("plant.gridPower"));
    }
}
