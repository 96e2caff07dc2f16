package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Physics where two models meet: the weather and a turbine, a store or a load, and a generator and the load flow. */
class SeamsTest {
    private static final String FAULTS = "src/test/resources/faults/";

    @TempDir
    Path work;

    static Stream<Arguments> shearLaws() {
        return Stream.of(
                Arguments.of("powerLaw", 5 * Math.pow(9, 1.0 / 7)),
                Arguments.of("logarithmic", 5 * Math.log(90 / 0.03) / Math.log(10 / 0.03)));
    }

    /** IEC 61400-1: σ = I (0.75 V + 5.6 m/s), with V at the hub. Means over 0.25 s lose a little of it. */
    @ParameterizedTest
    @MethodSource("shearLaws")
    void turbulenceIsThatOfTheWindAtTheHub(String law, double hubWind) throws IOException {
        double[] wind = HresCall.fault("turbulence-height", work, "components.wind.parameters.shearLaw=" + law)
                .column("wind.hubWindSpeed");

        double mean = DoubleStream.of(wind).average().orElseThrow();
        double deviation = Math.sqrt(DoubleStream.of(wind)
                .map(speed -> (speed - mean) * (speed - mean))
                .average()
                .orElseThrow());
        assertThat(mean).isCloseTo(hubWind, withinPercentage(0.01));
        assertThat(deviation).isCloseTo(0.14 * (0.75 * hubWind + 5.6), withinPercentage(1.5));
    }

    @ParameterizedTest
    @MethodSource("shearLaws")
    void aGustHasItsAmplitudeAtTheHub(String law, double hubWind) throws IOException {
        HresCall run = HresCall.fault(
                "turbulence-height",
                work,
                "components.wind.parameters.shearLaw=" + law,
                "time={duration: 12 s, step: 10 ms}",
                "weather.wind={constant: 5 m/s, height: 10 m, gust: {at: 1 s, amplitude: 6 m/s}}");

        assertThat(DoubleStream.of(run.column("wind.hubWindSpeed")).max())
                .hasValueCloseTo(hubWind + 0.74 * 6, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-07:00", "America/Phoenix"})
    void aDailyLoadOnItsOwnClockIsTheSameUnderEitherFile(String zone) throws IOException {
        HresCall local = HresCall.fault("load-clock", work);
        HresCall universal = HresCall.fault(
                "load-clock", work, "weather.file=" + FAULTS + "desert-utc.csv", "load.timeZone=" + zone);

        assertThat(universal.warnings()).isEmpty();
        assertThat(universal.file("results.csv")).isEqualTo(local.file("results.csv"));
    }

    @Test
    void aSmallGeneratorHoldsItsVoltage() throws IOException {
        HresCall run = HresCall.fault("small-generator", work, "network.file=" + FAULTS + "small_regulator.xiidm");

        assertThat(run.column("network.lowestVoltage")).containsExactly(new double[] {1}, within(1e-9));
        assertThat(HresCall.fault("small-generator", work).column("network.highestVoltage"))
                .containsExactly(new double[] {1}, within(1e-9));
    }

    /** At its limit it is a source of fixed powers, and the line's two-bus equation gives the voltage. */
    @Test
    void aSmallGeneratorKeepsItsReactiveLimit() throws IOException {
        String limited =
                Files.readString(Path.of(FAULTS, "small_regulator.xiidm")).replace("maxQ=\"0.45\"", "maxQ=\"0.05\"");

        HresCall run = HresCall.fault(
                "small-generator",
                work,
                "network.file=" + Files.writeString(work.resolve("limited.xiidm"), limited),
                "weather.irradiance=0 W/m2");

        double half = 11 * 11 / 2.0 - (10 * 0.3 + 20 * 0.15);
        double kilovolts = Math.sqrt(half + Math.sqrt(half * half - (10 * 10 + 20 * 20) * (0.3 * 0.3 + 0.15 * 0.15)));
        assertThat(run.column("network.lowestVoltage")).containsExactly(new double[] {kilovolts / 11}, within(1e-6));
    }

    /** Calendar ageing doubles in 10 K. */
    @Test
    void aStoreThatIsOutdoorsAgesAtTheWeathersTemperature() throws IOException {
        String store =
                "components={battery: {type: Storage, inputs: {powerDemand: 0 kW}, parameters: {calendarLife: 10 d,"
                        + " ageingTemperatureCoefficient: " + Math.log(2) / 10 + "}}}";
        String[] indoors = {"events=null", "weather={temperature: 35 degC}", store};
        String[] outdoors = {indoors[0], indoors[1], store, "components.battery.outdoors=true"};

        HresCall.fault("event-cuts-weather", work, indoors).assertNumber("/components/battery/final/lifeUsed", 0.1);
        HresCall.fault("event-cuts-weather", work, outdoors).assertNumber("/components/battery/final/lifeUsed", 0.2);
        outdoors[1] = "weather={wind: 5 m/s}";
        assertThat(HresCall.fault("event-cuts-weather", work, outdoors).err()).contains("outdoors needs a temperature");
    }
}
