package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An event overrides the wiring from its own time on, and {@code inService} trips anything. */
class EventsTest {
    /** The default power curve at 6 m/s, in kW: a cubic from 3 to 11.4 m/s. */
    private static final double AT_SIX = 5000 * (216.0 - 27) / (Math.pow(11.4, 3) - 27);

    @TempDir
    Path work;

    @Test
    void theWeatherHoldsUntilAnEventAndTheResultsShowBoth() throws IOException {
        HresCall run = HresCall.fault("event-cuts-weather", work);

        run.assertNumber("/energyKWh/wind", 20 * AT_SIX + 4 * 5000);
        assertThat(run.column("wind.windSpeed")).startsWith(6).endsWith(6, 14, 14, 14, 14);
    }

    @Test
    void theDispatchHoldsUntilAnEventAndAgainAfterANull() throws IOException {
        HresCall run = HresCall.fault(
                "event-cuts-dispatch",
                work,
                "events=[{at: 20 h, set: {wind.powerLimit: 1 MW}}, {at: 22 h, set: {wind.powerLimit: null}}]");

        assertThat(run.column("plant.gridPower")).startsWith(3e6).endsWith(3e6, 1e6, 1e6, 3e6, 3e6);
    }

    @Test
    void aSourceThatLooksAheadTakesTheEventsLimit() throws IOException {
        HresCall run = HresCall.fault(
                "event-cuts-dispatch",
                work,
                "components.wind.parameters.driveTrain=oneMass",
                "time={duration: 4 min, step: 1 min}",
                "events.0.at=2 min");

        assertThat(run.column("plant.gridPower")).containsExactly(new double[] {3e6, 3e6, 1e6, 1e6}, within(3e4));
    }

    @Test
    void aNullTakesAParameterBackToTheScenariosValue() throws IOException {
        HresCall run = HresCall.fault(
                "event-cuts-dispatch",
                work,
                "events=[{at: 22 h, set: {dispatch: {exportLimit: 1 MW}}}, {at: 23 h, set: {dispatch: {exportLimit: null}}}]");

        assertThat(run.column("plant.gridPower")).endsWith(3e6, 1e6, 3e6);
    }

    @Test
    void anOverrideOutlastsACheckpoint() throws IOException {
        Path scenario = HresCall.fault("event-cuts-weather");
        HresCall paused = HresCall.on("run", scenario, work, "--engine", "jvm", "--stop-at", "21 h");

        HresCall resumed = HresCall.on(
                "run",
                scenario,
                work,
                "--engine",
                "jvm",
                "--resume",
                paused.folder().toString());

        assertThat(resumed.file("results.csv"))
                .isEqualTo(HresCall.fault("event-cuts-weather", work).file("results.csv"));
    }

    @Test
    void anInputThatOnlyEventsSetNeedsNoWeather() throws IOException {
        HresCall run = HresCall.fault("event-cuts-weather", work, "weather={temperature: 20 degC}", "events.0.at=0 h");

        assertThat(run.warnings()).isEmpty();
        run.assertNumber("/energyKWh/wind", 24 * 5000);
    }

    @Test
    void anEventOnWhatTheControllerIsToldOfTheLoadIsWarnedOf() throws IOException {
        HresCall run =
                HresCall.fault("event-cuts-dispatch", work, "load=1 MW", "events.0.set={dispatch.loadPower: 2 MW}");

        assertThat(run.warnings())
                .satisfiesExactly(
                        told -> assertThat(told).contains("dispatch.loadPower is only what dispatch is told"),
                        passed -> assertThat(passed)
                                .contains("plant.gridPower passes the export limit", "(at t = 75600 s)"));
    }

    @Test
    void aRatingSetToZeroIsToldHowToTrip() throws IOException {
        assertThat(HresCall.fault("diesel-trip", work).err()).contains("to trip it, set diesel.inService to false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: WindTurbine, parameters: {driveTrain: powerCurve}}",
                "{type: WindTurbine}",
                "{type: PvArray}",
                "{type: HydroTurbine, inputs: {flow: 0.5 m3/s}}",
                "{type: Storage}",
                "{type: Generator, parameters: {minimumLoad: 10 %}}"
            })
    void anythingCanBeTrippedAndTheSpareSetTakesOver(String component) throws IOException {
        String plant = """
                time: {duration: 90 s, step: 100 ms}
                weather: {wind: 8 m/s, irradiance: 500 W/m2, temperature: 25 degC}
                load: 60 kW
                components:
                  main: %s
                  spare: {type: Generator, parameters: {ratedPower: 100 kW}, inputs: {inService: false}}
                  dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
                events:
                  - {at: 10 s, set: {main.inService: false, spare.inService: true}}
                  - {at: 20 s, set: {main.inService: null, spare.inService: null}}
                """.formatted(component);

        HresCall run = HresCall.on("run", plant, work, "--engine", "jvm");

        double[] main = run.column("main.power");
        assertThat(new double[] {main[99], main[899]}).containsOnly(new double[] {60e3}, within(1.0));
        assertThat(Arrays.copyOfRange(main, 100, 200)).containsOnly(0);
        assertThat(Arrays.copyOfRange(run.column("plant.curtailedPower"), 100, 200))
                .containsOnly(0);
        run.assertNumber("/components/spare/final/energy", 60e3 * 10);
        run.assertNumber("/components/spare/final/runningTime", 10);
    }
}
