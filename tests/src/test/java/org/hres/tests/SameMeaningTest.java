package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hres.settings.Setting;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated plants, each written twice in other words. */
class SameMeaningTest {
    private static final double TOLERANCE = 1e-9;

    /** Each kind's units, with their size in SI and their zero. */
    private static final Map<String, List<Unit>> UNITS = Map.of(
            "W", List.of(new Unit("kW", 1e3, 0), new Unit("MW", 1e6, 0), new Unit("kWh/d", 3.6e6 / 86_400, 0)),
            "J", List.of(new Unit("kWh", 3.6e6, 0), new Unit("MWh", 3.6e9, 0), new Unit("GJ", 1e9, 0)),
            "m", List.of(new Unit("ft", 0.3048, 0), new Unit("km", 1e3, 0)),
            "m/s", List.of(new Unit("km/h", 1 / 3.6, 0), new Unit("mph", 0.44704, 0), new Unit("kn", 1852 / 3600.0, 0)),
            "K", List.of(new Unit("degC", 1, 273.15), new Unit("degF", 5 / 9.0, 459.67 * 5 / 9)),
            "s", List.of(new Unit("min", 60, 0), new Unit("h", 3600, 0)),
            "rad", List.of(new Unit("deg", Math.PI / 180, 0)),
            "pu", List.of(new Unit("%", 0.01, 0)));

    private record Unit(String symbol, double size, double zero) {}

    @TempDir
    Path work;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSameQuantitiesInOtherUnitsGiveTheSameResult(int seed) throws IOException {
        Random choice = new Random(-seed);
        String inSi = plant(seed, ZoneOffset.ofHours(-7));
        String inOthers = Pattern.compile("(\\d[\\d.E]*) (m/s|W|J|m|K|s|rad|pu)\\b")
                .matcher(inSi)
                .replaceAll(quantity -> {
                    List<Unit> units = UNITS.get(quantity.group(2));
                    Unit unit = units.get(choice.nextInt(units.size()));
                    return (Double.parseDouble(quantity.group(1)) - unit.zero()) / unit.size() + " " + unit.symbol();
                });

        assertThat(inOthers).doesNotContainPattern("\\d (W|J|rad)\\b");
        assertSame(run(inOthers), run(inSi));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSameInstantsInAnotherZoneGiveTheSameResultOrAWarning(int seed) throws IOException {
        ZoneOffset other = ZoneOffset.ofHours(new int[] {0, -6, -8, 9}[seed % 4]);
        UnaryOperator<String> withClock = plant -> plant.replace("load: {", "load: {timeZone: '-07:00', ");
        MemoryRun local = run(plant(seed, ZoneOffset.ofHours(-7)));
        MemoryRun shifted = run(plant(seed, other));

        assertThat(local.warnings()).isEmpty();
        assertThat(shifted.warnings()).singleElement().asString().contains("set load.timeZone");
        assertSame(run(withClock.apply(plant(seed, other))), local);
    }

    /** A plant in Arizona with every quantity in SI, on a weather file that is stamped in some zone. */
    private String plant(int seed, ZoneOffset zone) throws IOException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        StringBuilder file = new StringBuilder("time,ghi,wind speed 50m [m/s]\n");
        OffsetDateTime midnight =
                OffsetDateTime.of(2023, 1 + random.nextInt(12), 10, 0, 0, 0, 0, ZoneOffset.ofHours(-7));
        for (int hour = 0; hour < 48; hour++) {
            double sun = Math.max(0, 700 * Math.cos((hour % 24 - 12) * Math.PI / 9)) * random.nextDouble(0.8, 1);
            file.append(midnight.plusHours(hour).withOffsetSameInstant(zone) + "," + sun + ","
                    + random.nextDouble(2, 15) + "\n");
        }
        Files.writeString(work.resolve("site.csv"), file);
        String strategy = List.of(
                        "loadFollowing",
                        "cycleCharging",
                        "selfConsumption, importLimit: <2e4 9e4> W, exportLimit: <1e4 4e5> W")
                .get(seed % 3);
        String plant = """
                time: {duration: 172800 s, step: 3600 s}
                weather: {file: site.csv, site: {latitude: 33.45, longitude: -111.98}, temperature: <270 310> K}
                load: {daily: [<5e4 2e5> W, <5e4 2e5> W, <5e4 2e5> W, <2e5 5e5> W]}
                components:
                  wind:
                    type: WindTurbine
                    parameters: {driveTrain: powerCurve, ratedPower: <2e5 9e5> W, hubHeight: <40 90> m,
                      rotorDiameter: <30 60> m, ratedWindSpeed: <11 14> m/s}
                  pv: {type: PvArray, mounting: {tilt: <0.1 0.9> rad}, parameters: {peakPower: <1e5 9e5> W, noct: <313 323> K}}
                  store:
                    type: Storage
                    parameters: {capacity: <1e9 9e9> J, ratedDuration: <3600 9000> s, roundTripEfficiency: <0.7 0.95> pu}
                  diesel: {type: Generator, parameters: {ratedPower: <3e5 6e5> W, minimumRunTime: <600 9000> s}}
                  dispatch: {type: Dispatch, parameters: {strategy: STRATEGY}}
                events: [{at: 86400 s, set: {diesel.minimumLoad: <0.1 0.5> pu}}]
                """.replace("STRATEGY", strategy);
        return Pattern.compile("<(\\S+) (\\S+)>")
                .matcher(plant)
                .replaceAll(range -> Double.toString(
                        random.nextDouble(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)))));
    }

    private MemoryRun run(String yaml) {
        return MemoryRun.of(Setting.parse(yaml, "plant.yaml", work));
    }

    /** Each value against its column's size, since one near zero is a difference of large ones. */
    private static void assertSame(MemoryRun actual, MemoryRun expected) {
        assertThat(actual.warnings()).isEqualTo(expected.warnings());
        assertThat(actual.rows()).hasSameSizeAs(expected.rows());
        for (int i = 0; i < expected.rows().get(0).size(); i++) {
            int column = i;
            double[] values =
                    expected.rows().stream().mapToDouble(row -> row.get(column)).toArray();
            double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
            assertThat(actual.rows().stream()
                            .mapToDouble(row -> row.get(column))
                            .toArray())
                    .containsExactly(values, within(TOLERANCE * Math.max(size, 1e3)));
        }
    }
}
