package org.hres.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.input.InputException;
import org.hres.run.RunOptions;
import org.hres.summary.RunSummary;
import org.hres.summary.SummaryTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppraisalTest {
    /** Of 8 % over 20 years. */
    private static final double ANNUITY = (1 - Math.pow(1.08, -20)) / 0.08;

    private static final String ISLAND = """
            time: {duration: 2 d, step: 1 h}
            load: {constant: 125 kW}
            economics: {discountRate: 8 %, projectLife: 20 years, fuelPricePerLitre: 1.5, unservedPricePerKWh: 2}
            components:
              diesel:
                type: Generator
                parameters: {ratedPower: 100 kW}
                costs: {capital: 1000, capitalPerKW: 500, upkeepPerRunningHour: 2, runningLife: 70080 h}
              dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
            """;

    private static final String STORE = """
            time: {duration: 1 d, step: 1 h}
            economics: {discountRate: 0, projectLife: 20 years}
            components:
              battery:
                type: Storage
                parameters: {capacity: 100 kWh, ratedDuration: 2 h, calendarLife: 8 years}
                costs: {capital: 5000, capitalPerKW: 100, capitalPerKWh: 300, replacementShare: 50 %}
            """;

    @TempDir
    Path folder;

    @Test
    void dieselIslandCostsWhatItsCashFlowsAddUpTo() throws IOException {
        RunSummary run = run(ISLAND);

        double litres = (0.08 + 0.25) * 100 * 8760;
        double engines = 51_000 * (1 + Math.pow(1.08, -8) + Math.pow(1.08, -16) - 0.5 * Math.pow(1.08, -20));
        double supply = engines + (1.5 * litres + 2 * 8760) * ANNUITY;
        assertFigure(run, supply + 2 * 25 * 8760 * ANNUITY, "economics", "netPresentCost");
        assertFigure(run, supply / ANNUITY / (100 * 8760), "economics", "levelisedCost");
        assertFigure(run, litres, "economics", "fuelLitresPerYear");
        assertFigure(run, litres * 2.68e-3, "economics", "co2TonnesPerYear");
        assertFigure(run, 0.2, "reliability", "lossOfPowerSupplyProbability");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Net present cost", "182.5 times");
    }

    @Test
    void storeIsReplacedWhenItsLifeIsUsed() throws IOException {
        assertFigure(run(STORE), 40_000 + 20_000 * (2 - 0.5), "economics", "netPresentCost");
        // Replaced after 2, 10 and 18 years, it has 6 of its 8 years left.
        RunSummary used = run(STORE, "components.battery.parameters.initialLifeUsed=0.75");
        assertFigure(used, 40_000 + 20_000 * (3 - 0.75), "economics", "netPresentCost");
        RunSummary brief = run(STORE, "components.battery.costs.life=5 years");
        assertFigure(brief, 40_000 + 20_000 * 3, "economics", "netPresentCost");
    }

    @Test
    void componentOfNoSizeCostsNothing() throws IOException {
        RunSummary run = run(STORE, "components.battery.parameters.capacity=0");
        assertThat(run.economics().orElseThrow().netPresentCost()).isZero();
    }

    @Test
    void energyIsPaidAtThePriceOfItsHour() throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "time,price\n0,0.1\n3600,0.4\n7200,0.4\n");
        RunSummary run = run(
                "{time: {duration: 2 h, step: 30 min}, load: {constant: 10 kW}, economics: {gridCo2KgPerKWh: 0.5}}",
                "economics.importPricePerKWh.file=" + folder.resolve("prices.csv"),
                "economics.importPricePerKWh.interpolation=hold");
        assertFigure(run, 10 * (0.1 + 0.4), "trade", "importCost");
        assertFigure(run, 0.25, "economics", "levelisedCost");
        assertFigure(run, 43.8, "economics", "co2TonnesPerYear");
    }

    @Test
    void aCurrencyPerMegawattHourIsConvertedOnce() throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "time,spot [EUR/MWh]\n0,80\n3600,80\n");
        String yaml = "{time: {duration: 1 h, step: 1 h}, load: {constant: 10 kW}}";
        String price = "economics.importPricePerKWh.";
        String file = price + "file=" + folder.resolve("prices.csv");
        assertFigure(run(yaml, file), 0.8, "trade", "importCost");
        assertFigure(run(yaml, file, price + "unit=1", price + "scale=0.001"), 0.8, "trade", "importCost");
    }

    @Test
    void costWithNothingToApplyToIsRefused() {
        assertThatThrownBy(() -> run(ISLAND, "components.diesel.costs.capitalPerKWh=1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("diesel has no capacity");
    }

    private RunSummary run(String yaml, String... overrides) throws IOException {
        return Priced.run(RunOptions.into(folder), yaml, overrides);
    }

    private static void assertFigure(RunSummary run, double expected, String... path) {
        assertThat(SummaryTree.numbers(run).get(String.join(".", path))).isCloseTo(expected, withinPercentage(1e-7));
    }
}
