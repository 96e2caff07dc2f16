package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' own FMUs in a plant, with and without a role. */
class OwnRolesIT {
    /** 500 kW for a day, under an export limit of 400 kW. */
    private static final String SOURCE = """
            time: {duration: 24 h, step: 1 h}
            weather: {wind: 20 m/s}
            components:
              tide:
                fmu: Own.fmu
                role: source
                parameters: {driveTrain: powerCurve, ratedPower: 500 kW}
              dispatch: {type: Dispatch, parameters: {exportLimit: 400 kW}}
            """;

    private static final String UNSEEN =
            SOURCE.replace("role: source", "inputs: {windSpeed: 20 m/s}") + "load: 100 kW\n";

    private static final String GENERATOR = """
            time: {duration: 24 h, step: 1 h}
            load: 200 kW
            components:
              engine: {fmu: Own.fmu, role: generator}
              dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
            economics: {discountRate: 0, projectLife: 1 year, fuelPricePerLitre: 2}
            """;

    @TempDir
    Path work;

    @Test
    void aSourceTakesTheWeatherAndIsDispatchedAndMetered() throws IOException {
        OwnFmus.foreign(own(), "WindTurbine");

        HresCall run = run(SOURCE);

        assertThat(run.err()).isEmpty();
        run.assertNumber("/energyKWh/other", 9600);
        run.assertNumber("/energyKWh/curtailed", 2400);
        run.assertNumber("/figures/otherCapacityFactor", 0.8);
        assertThat(run.at("/components/tide/type").asText()).isEqualTo("source");
    }

    /** The FMU's numbers are the same, but its description now calls them kW and kJ. */
    @Test
    void aSourcesOwnUnitsAreConverted() throws IOException {
        OwnFmus.foreign(
                own(),
                "WindTurbine",
                "<BaseUnit kg=\"1\" m=\"2\" s=\"-3\"/>",
                "<BaseUnit kg=\"1\" m=\"2\" s=\"-3\" factor=\"1000\"/>",
                "<BaseUnit kg=\"1\" m=\"2\" s=\"-2\"/>",
                "<BaseUnit kg=\"1\" m=\"2\" s=\"-2\" factor=\"1000\"/>");

        HresCall run = run(SOURCE);

        run.assertNumber("/components/tide/final/power", 400e3);
        run.assertNumber("/energyKWh/other", 9600);
        run.assertNumber("/energyKWh/curtailed", 2400);
    }

    @Test
    void curtailmentThatASourceDoesNotCountIsAbsent() throws IOException {
        OwnFmus.foreign(own(), "WindTurbine", "\"availableEnergy\"", "\"potential\"");

        HresCall run = run(SOURCE);

        assertThat(run.err()).contains("tide has no output availableEnergy");
        assertThat(run.at("/energyKWh").has("curtailed")).isFalse();
        assertThat(run.at("/figures").has("curtailedShare")).isFalse();
    }

    @Test
    void aStoreTakesTheSurplus() throws IOException {
        OwnFmus.write(own(), "Storage");
        String plant = SOURCE.replace("fmu: Own.fmu", "type: WindTurbine")
                + "  tank: {fmu: Own.fmu, role: store, parameters: {capacity: 10 MWh}}\n";

        HresCall run = run(plant);

        run.assertNumber("/energyKWh/charged", 2400);
        run.assertNumber("/energyKWh/balanceResidual", 0);
        assertThat(run.file("report.html")).contains("State of charge");
    }

    @Test
    void aGeneratorServesAnIslandAndItsFuelIsPaid() throws IOException {
        OwnFmus.write(own(), "Generator");

        HresCall run = run(GENERATOR);

        run.assertNumber("/energyKWh/generator", 4800);
        run.assertNumber("/economics/netPresentCost", 2 * (0.08 * 500 + 0.25 * 200) * 8760);
    }

    @ParameterizedTest
    @ValueSource(strings = {"role: generator", "type: Generator"})
    void aFuelPriceWithNoFuelVolumeIsRefused(String how) throws IOException {
        OwnFmus.write(own(), "Generator", "\"fuelVolume\"", "\"burnt\"");
        String plant = GENERATOR.replace("role: generator", how);

        HresCall priced = run(plant);
        HresCall taxed = run(plant.replace("fuelPricePerLitre", "co2PricePerTonne"));
        HresCall free = run(plant.replace(", fuelPricePerLitre: 2", ""));

        assertThat(priced.status()).isEqualTo(2);
        assertThat(priced.err())
                .contains("plant.yaml:6: economics.fuelPricePerLitre", "engine has no output fuelVolume");
        assertThat(taxed.err()).contains("economics.co2PricePerTonne", "engine has no output fuelVolume");
        assertThat(free.at("/economics").fieldNames())
                .toIterable()
                .contains("netPresentCost")
                .doesNotContain("fuelLitresPerYear", "co2TonnesPerYear");
    }

    @Test
    void everyMissingOrUnfitPortIsNamedAtOnce() throws IOException {
        OwnFmus.foreign(own(), "Storage", "\"dcVoltage\"", "\"availablePower\"");

        HresCall run = run(SOURCE.replaceFirst("parameters: .*", ""));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "plant.yaml:",
                        "tide cannot be a source: availablePower is in V, but must be a power; it has no input powerLimit");
    }

    @Test
    void aStandInForATypeThatLacksAPortStillRunsWithAWarning() throws IOException {
        OwnFmus.write(own(), "WindTurbine", "\"powerLimit\"", "\"cap\"");

        HresCall run = run(SOURCE.replace("role: source", "type: WindTurbine"));

        assertThat(run.err()).contains("tide is wired only in part as a source: it has no input powerLimit");
        run.assertNumber("/energyKWh/wind", 12_000);
    }

    @Test
    void aControllerWithNoPortsForOtherSourcesIsWarnedOf() throws IOException {
        OwnFmus.write(own(), "Dispatch", "\"availableOtherPower\"", "\"spare\"", "\"otherPowerLimit\"", "\"cap\"");

        HresCall run = run(HydroPlantTest.PLANT.replace("type: Dispatch", "type: Dispatch, fmu: Own.fmu"));

        assertThat(run.err()).contains("dispatch has no otherPowerLimit, so it does not limit river");
    }

    @Test
    void aControllerWithNoPortsForOtherSourcesStillCommandsItsGroups() throws IOException {
        OwnFmus.write(own(), "Dispatch", "\"availableOtherPower\"", "\"spare\"", "\"otherPowerLimit\"", "\"cap\"");
        String plant = SOURCE.replace("fmu: Own.fmu", "type: WindTurbine")
                        .replace("role: source", "dispatch: north")
                        .replace("type: Dispatch", "type: Dispatch, fmu: Own.fmu")
                + "  north: {type: Dispatch, dispatch: dispatch, parameters: {strategy: schedule}}\n";

        HresCall run = run(plant);

        assertThat(run.err()).isEmpty();
        run.assertNumber("/energyKWh/exported", 9600);
    }

    @ParameterizedTest
    @CsvSource({"HRES, energy", "Other, energy", "Other, counter"})
    void aSourceThatTheMeterDoesNotSeeBreaksTheBalance(String tool, String counter) throws IOException {
        OwnFmus.write(own(), "WindTurbine", "Tool=\"HRES", "Tool=\"" + tool, "\"energy\"", "\"" + counter + "\"");

        HresCall paused = HresCall.on("run", UNSEEN, work, "--stop-at", "5 h");
        HresCall run =
                HresCall.on("run", UNSEEN, work, "--resume", paused.folder().toString());

        assertThat(run.err()).contains("tide gives power but has no role", "the energy balance is out by 12000 kWh");
        run.assertNumber("/energyKWh/imported", 2400);
        run.assertNumber("/energyKWh/balanceResidual", 12_000);
    }

    @Test
    void anOutputOfPowerUnderAnyNameIsWarnedOfUnlessTheFmuStandsAlone() throws IOException {
        OwnFmus.foreign(own(), "WindTurbine", "\"energy\"", "\"E\"", "\"power\"", "\"P\"");

        assertThat(run(UNSEEN).err()).contains("tide has no role, so the plant's energies leave tide.P out");
        assertThat(run(UNSEEN.replace("fmu: Own.fmu", "fmu: Own.fmu\n    standalone: true"))
                        .err())
                .isEmpty();
    }

    @Test
    void anArchiveKeepsEveryRole() throws IOException {
        OwnFmus.foreign(own(), "WindTurbine");
        String hydro = HydroPlantTest.PLANT.replace("  dispatch:", """
                  tide: {fmu: Own.fmu, role: source, parameters: {driveTrain: powerCurve, ratedPower: 500 kW}}
                  unseen: {fmu: Own.fmu, parameters: {driveTrain: powerCurve, ratedPower: 1 kW, windSpeed: 20 m/s}}
                  dispatch:\
                """) + "weather: {wind: 20 m/s}\n";

        Path archive = HresCall.on("export", hydro, work).folder().resolve("plant.ssp");
        HresCall run = HresCall.on("run", archive, work);

        assertThat(run.file("results.csv")).isEqualTo(run(hydro).file("results.csv"));
        run.assertNumber("/energyKWh/hydro", 3000 * HydroPlantTest.POWER / (HydroPlantTest.POWER + 500));
        run.assertNumber("/energyKWh/other", 3000 * 500 / (HydroPlantTest.POWER + 500));
        run.assertNumber("/energyKWh/balanceResidual", 10);
    }

    @Test
    void anArchiveKeepsAnOverrideAndItsEnd() throws IOException {
        String plant = HydroPlantTest.PLANT
                + "events: [{at: 2 h, set: {river.powerLimit: 150 kW}}, {at: 5 h, set: {river.powerLimit: null}}]";

        HresCall run =
                HresCall.on("run", HresCall.on("export", plant, work).folder().resolve("plant.ssp"), work);

        run.assertNumber("/energyKWh/hydro", 7 * 300 + 3 * 150);
    }

    private Path own() {
        return work.resolve("Own.fmu");
    }

    private HresCall run(String yaml) throws IOException {
        return HresCall.on("run", yaml, work);
    }
}
