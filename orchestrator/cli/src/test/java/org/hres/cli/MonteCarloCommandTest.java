package org.hres.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hres.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloCommandTest {
    private static final String TURBINE = """
            time: {duration: 48 h, step: 15 min}
            weather:
              wind: {weibull: {mean: 5.9 m/s, standardDeviation: 3.6 m/s}}
            components:
              wind:
                type: WindTurbine
                parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, powerCurveExponent: 1.8,
                  cutInWindSpeed: 3 m/s, ratedWindSpeed: 16 m/s, cutOutWindSpeed: 25 m/s}
            """;

    @TempDir
    Path folder;

    @Test
    void meanWindPowerConvergesToTheIntegralWithinItsOwnInterval() throws IOException {
        List<Double> widths = new ArrayList<>();
        for (String runs : List.of("100", "1600")) {
            assertThat(onTurbine("montecarlo", "--runs", runs).status()).isZero();
            List<Setting> interval = wind().at("meanInterval").items();
            double low = number(interval.get(0)) / 48;
            double high = number(interval.get(1)) / 48;
            assertThat(171.417).isBetween(low, high);
            widths.add(high - low);
        }
        assertThat(widths.get(0) / widths.get(1)).isCloseTo(Math.sqrt(16), within(0.6));
        assertThat(number(wind().at("p90"))).isLessThan(number(wind().at("p50")));
    }

    @Test
    void everyFileIsTheSameToTheBitOnOneThreadAndOnTwo() {
        for (String threads : List.of("1", "2")) {
            Invocation call = Invocation.onExample(
                    "montecarlo", "storage-size", folder.resolve(threads), "--runs", "24", "--threads", threads);
            assertThat(call.status()).isZero();
        }
        for (String file : List.of("summary.json", "runs.csv", "fans.csv", "report.html")) {
            assertThat(folder.resolve("1").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("2").resolve(file));
        }
    }

    @Test
    void aDrawIsTheRunWithItsSeed() throws IOException {
        onTurbine("montecarlo", "--runs", "3", "--set", "weather.seed=40");
        List<String> table = Files.readAllLines(folder.resolve("out/runs.csv"));
        onTurbine("run", "--set", "weather.seed=42");
        assertThat(table.get(0)).startsWith("seed,energyKWh.wind,");
        assertThat(table.get(3))
                .startsWith("42," + summary().at("energyKWh").at("wind").text() + ",");
    }

    @Test
    void theFansMedianIsThePowerAtTheMedianWind() throws IOException {
        onTurbine("montecarlo", "--runs", "300", "--set", "monteCarlo.fans=plant.gridPower");
        List<String> table = Files.readAllLines(folder.resolve("out/fans.csv"));
        double median = table.stream()
                .skip(2)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3]))
                .average()
                .orElseThrow();
        double wind = 6.615145 * Math.pow(Math.log(2), 1 / 1.710018);
        double power = 1e6 * (Math.pow(wind, 1.8) - Math.pow(3, 1.8)) / (Math.pow(16, 1.8) - Math.pow(3, 1.8));
        assertThat(table.get(0).split(",", -1)[3]).isEqualTo("plant.gridPower.p50");
        assertThat(median).isCloseTo(power, within(0.03 * power));
    }

    @Test
    void aFailingDrawIsReportedWithItsSeedAndTheOthersAreKept() throws IOException {
        // Now and then this wind passes the 150 m/s that the turbine accepts.
        String storm = "--set=weather.wind.weibull={mean: 20 m/s, shape: 1}";
        Invocation call = onTurbine("montecarlo", "--runs", "30", storm);
        Setting summary = summary();
        List<Setting> failures = summary.at("failures").items();
        String seed = failures.get(0).at("seed").text();
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("the run with --set weather.seed=" + seed + " failed", "windSpeed");
        assertThat(failures).hasSizeBetween(1, 10);
        assertThat(wind().at("count").whole()).isEqualTo(30 - failures.size());
        assertThat(Files.readAllLines(folder.resolve("out/runs.csv"))).hasSize(31);
        assertThat(onTurbine("run", storm, "--set", "weather.seed=" + seed).err())
                .contains(failures.get(0).at("message").text());
    }

    @Test
    void weatherThatIsNotRandomGetsAWarning() throws IOException {
        assertThat(onTurbine("montecarlo", "--runs", "2", "--set", "weather.wind=10 m/s")
                        .err())
                .contains("every draw gave the same figures");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --runs=0                                         | must be at least 1
            --threads=0                                      | must be from 1 to
            --spark=local                                    | the Spark module is missing
            --set=monteCarlo.fans=wind.powr                  | did you mean "wind.power"
            --set=monteCarlo.figures=energyKWh.wnd           | did you mean "energyKWh.wind"
            --set=components.wind.parameters.ratedPower=1 kg | it needs a power
            """)
    void badInputIsOneLineAndWritesNoResults(String option, String cause) throws IOException {
        Invocation call = onTurbine("montecarlo", option);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(cause).hasLineCount(1);
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
    }

    private Invocation onTurbine(String command, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("turbine.yaml"), TURBINE);
        Stream<String> usual = Stream.of(command, file.toString(), "--engine=jvm", "--out=" + folder.resolve("out"));
        return Invocation.of(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    }

    private Setting summary() {
        return Setting.read(folder.resolve("out/summary.json"));
    }

    private Setting wind() {
        return summary().at("statistics").at("energyKWh.wind");
    }

    private static double number(Setting setting) {
        return Double.parseDouble(setting.text());
    }
}
