package org.hres.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hres.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FatigueCommandTest {
    private static final String SCENARIO = """
            time: {duration: 10 s, step: 50 ms}
            components:
              wind: {type: WindTurbine, preset: nrel-5mw, parameters: {driveTrain: flexible}, inputs: {windSpeed: 9}}
            fatigue:
              meanWindSpeed: 8 m/s
              turbulence: {category: A}
              windSpeeds: [10 m/s, 16 m/s]
              seeds: 1
              cases:
                dip:
                  timesAYear: 31536
                  set: {components.wind.inputs.gridVoltage: {points: [[0 s, 1], [3 s, 0.2], [3.15 s, 1]]}}
            """;
    private static final String DIP =
            "components.wind.inputs.gridVoltage={points: [[0 s, 1], [3 s, 0.2], [3.15 s, 1]]}";

    @TempDir
    Path folder;

    @Test
    void theLifetimeLoadIsMinersSumOfSingleRunsOverARayleighWind() throws IOException {
        Invocation study = call("fatigue", "study");
        assertThat(study.status()).as(study.err()).isZero();
        assertThat(study.err()).contains("time.duration is under 10 min");
        for (String load : List.of("shaftTorque", "towerBaseMoment")) {
            double plain = 0;
            double dipped = 0;
            for (int seed = 1; seed <= 2; seed++) {
                double wind = 4 + 6 * seed;
                double share = exceeded(wind - 3) - exceeded(wind + 3);
                List<String> settings = new ArrayList<>(List.of(
                        "components.wind.inputs.windSpeed=" + wind,
                        "components.wind.parameters.turbulenceIntensity=" + 0.16 * (0.75 + 5.6 / wind),
                        "components.wind.parameters.turbulenceSeed=" + seed));
                plain += share * damage(load, settings);
                settings.add(DIP);
                dipped += share * damage(load, settings);
            }
            String lifetime = "lifetime." + load + ".m4.";
            assertThat(figure("study", lifetime + "damageEquivalentLoad"))
                    .isCloseTo(Math.pow(plain, 0.25), withinPercentage(1e-3));
            assertThat(figure("study", lifetime + "designLoad"))
                    .isCloseTo(Math.pow(plain * 20 * 365 * 86_400 / 1e7, 0.25), withinPercentage(1e-3));
            assertThat(figure("study", "cases.dip." + load + ".m4.addedDamage"))
                    .isCloseTo(0.01 * (dipped / plain - 1), withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            components.wind.parameters.driveTrain=twoMass | unless its driveTrain is flexible
            time.step=1 s | loads need a step of at most 0.1 s
            fatigue=null | fatigue is missing
            fatigue.turbulence=null | needs either intensity or category
            fatigue.windSpeeds=[16, 10] | the winds must rise
            fatigue.cases.dip.share=5 % | needs either share or timesAYear
            fatigue.cases.dip.timesAYear=1e9 | a year has only
            fatigue.cases.dip.set={time.duration: 5 s} | is the same in every case
            fatigue.cases.dip.set={components.wind.preset: other.yaml} | which a case cannot change
            fatigue.cases.dip.set={components.wind.parameters.driveTrainDampr: true} | driveTrainDamper
            """)
    void aSlipIsRefusedBeforeAnyResult(String setting, String message) throws IOException {
        Invocation study = call("fatigue", "study", setting);
        assertThat(study.status()).isEqualTo(2);
        assertThat(study.err()).contains(message);
        assertThat(folder.resolve("study/summary.json")).doesNotExist();
    }

    @Test
    void turbulenceFollowsTheWeathersSeedAndDiffersBetweenTurbines() throws IOException {
        String turbine = "{type: WindTurbine, preset: nrel-5mw, inputs: {windSpeed: 9},"
                + " parameters: {driveTrain: flexible, turbulenceIntensity: 0.1}}";
        String two = "components={a: " + turbine + ", b: " + turbine + "}";
        call("run", "first", two);
        call("run", "other", two, "weather.seed=5", "components.b.parameters.turbulenceSeed=1");

        double first = figure("first", "components.a.final.energy");
        assertThat(figure("first", "components.b.final.energy")).isNotEqualTo(first);
        assertThat(figure("other", "components.a.final.energy")).isNotEqualTo(first);
        assertThat(figure("other", "components.b.final.energy")).isEqualTo(first);
    }

    @Test
    void modesAreNamedAndTurbulenceAddsNone() {
        Invocation modes = Invocation.of("modes", "../../examples/fatigue.yaml");
        assertThat(modes.out())
                .contains("(tower fore-aft)", "(blade flap)", "(blade edge with shaft torsion)")
                .doesNotContain("rotorAzimuth", "UNSTABLE");
    }

    private static double exceeded(double wind) {
        return Math.exp(-Math.PI / 4 * Math.pow(wind / 8, 2));
    }

    private double damage(String load, List<String> settings) throws IOException {
        String out = "run" + settings.hashCode();
        if (!Files.exists(folder.resolve(out))) {
            call("run", out, settings.toArray(String[]::new));
        }
        return Math.pow(figure(out, "transients." + load + ".wind.damageEquivalentLoad.m4"), 4);
    }

    private double figure(String out, String name) {
        return Double.parseDouble(Setting.read(folder.resolve(out).resolve("summary.json"))
                .leaves()
                .get(name)
                .text());
    }

    private Invocation call(String command, String out, String... settings) throws IOException {
        Path scenario = Files.writeString(folder.resolve("plant.yaml"), SCENARIO);
        List<String> arguments = new ArrayList<>(List.of(
                command,
                scenario.toString(),
                "--engine",
                "jvm",
                "--out",
                folder.resolve(out).toString()));
        for (String setting : settings) {
            arguments.addAll(List.of("--set", setting));
        }
        return Invocation.of(arguments.toArray(String[]::new));
    }
}
