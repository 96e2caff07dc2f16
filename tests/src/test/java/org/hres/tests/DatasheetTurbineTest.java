package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rating and a diameter, and a power curve if there is one, give a turbine that runs like that machine. */
class DatasheetTurbineTest {
    @TempDir
    Path work;

    @ParameterizedTest(name = "{0} kW, {1} m")
    @CsvSource({"10, 7", "225, 27", "1500, 77", "3000, 82", "3000, 140", "7500, 127", "15000, 240"})
    void itStartsAtItsRatingAndReturnsToItAfterAGust(double kilowatts, double diameter) throws IOException {
        HresCall run = run(
                "time: {duration: 30 s, step: 5 ms}\nrecord: {every: 1 s}\n"
                        + "weather: {wind: {constant: 18 m/s, gust: {at: 2 s, amplitude: 4 m/s}}}",
                "ratedPower: " + kilowatts + " kW, rotorDiameter: " + diameter + " m");

        assertThat(run.warnings()).isEmpty();
        double[] power = run.column("wind.power");
        double[] speed = run.column("wind.rotorSpeed");
        assertThat(power[0]).isCloseTo(1e3 * kilowatts, withinPercentage(1e-6));
        assertThat(power[power.length - 1]).isCloseTo(1e3 * kilowatts, withinPercentage(1));
        assertThat(Arrays.stream(speed).boxed())
                .allSatisfy(each -> assertThat(each).isCloseTo(speed[0], withinPercentage(20)));
        assertThat(speed[0] * diameter / 2).as("tip speed").isBetween(79.0, 95.0);
    }

    /** Similar structures of one material ring in inverse proportion to their size, with the same damping ratio. */
    @Test
    void aSimilarMachineOfHalfTheSizeRingsTwiceAsFastAndWhatIsSetStays() throws IOException {
        String head = "time: {duration: 20 ms, step: 10 ms}\nweather: {wind: 9 m/s}\n"
                + "record: {variables: [wind.shaftModeFrequency, wind.shaftModeDampingRatio, wind.rotorInertia]}";
        HresCall half = run(head, "ratedPower: 1250 kW, rotorDiameter: 63 m");

        assertThat(half.column("wind.shaftModeFrequency")[0]).isCloseTo(2 * 2.22293, within(1e-4));
        assertThat(half.column("wind.shaftModeDampingRatio")[0]).isCloseTo(0.05002, within(1e-5));
        assertThat(run(head, "ratedPower: 1250 kW, rotorDiameter: 63 m, rotorInertia: 2e6")
                        .column("wind.rotorInertia"))
                .containsOnly(2e6);
    }

    @Test
    void itMakesTheEnergyOfAnIdealCurve() throws IOException {
        StringBuilder table = new StringBuilder("windSpeed [m/s],power [W]\n3,0\n");
        for (double wind = 3.5; wind <= 22; wind += 0.5) {
            table.append(wind + "," + Math.min(2e6, 0.4 * 0.5 * 1.225 * Math.PI * 45 * 45 * Math.pow(wind, 3)) + "\n");
        }

        assertThat(energyRatio(Files.writeString(work.resolve("curve.csv"), table), 90, 7.5))
                .isCloseTo(1, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"DOE_GE_1.5MW_77.csv, 77", "EWT_DW61_1MW_60.9.csv, 60.9", "NREL_Reference_5MW_126.csv, 126"})
    void itMakesTheEnergyOfAPublishedCurveInWindsThatItWasNotFittedTo(String file, double diameter) throws IOException {
        String data = System.getenv("HRES_REFERENCE_DATA");
        assumeTrue(data != null, "HRES_REFERENCE_DATA is not set");

        for (double mean : new double[] {6, 9}) {
            assertThat(energyRatio(Path.of(data, "wind", file), diameter, mean)).isCloseTo(1, within(0.03));
        }
    }

    @Test
    void aCurveThatNoSuchRotorCanHaveIsRefused() throws IOException {
        Files.writeString(work.resolve("curve.csv"), "windSpeed [m/s],power [kW]\n3,0\n10,2000\n25,2000\n");

        assertThat(run("time: {duration: 1 s, step: 1 s}", "powerCurveFile: curve.csv, rotorDiameter: 45 m")
                        .err())
                .contains("no real rotor of 45 m diameter and 2000 kW");
    }

    /** The dynamic turbine's steady powers over the curve's, weighted by a Rayleigh wind of a mean in m/s. */
    private double energyRatio(Path curve, double diameter, double mean) throws IOException {
        String head =
                "time: {duration: 68 h, step: 1 h}\nweather: {wind: {ramp: {at: 0 h, duration: 68 h, from: 20, to: 3}}}";
        String sheet = "powerCurveFile: '" + curve + "', rotorDiameter: " + diameter + " m";
        HresCall dynamic = run(head, sheet);
        HresCall stated = run(head, sheet + ", driveTrain: powerCurve");
        double[] wind = stated.column("wind.windSpeed");
        ToDoubleFunction<double[]> energy = power -> IntStream.range(0, wind.length)
                .mapToDouble(i -> power[i] * wind[i] * Math.exp(-Math.PI / 4 * Math.pow(wind[i] / mean, 2)))
                .sum();
        return energy.applyAsDouble(dynamic.column("wind.power")) / energy.applyAsDouble(stated.column("wind.power"));
    }

    private HresCall run(String head, String parameters) throws IOException {
        return HresCall.on(
                "run",
                head + "\ncomponents: {wind: {type: WindTurbine, parameters: {fromDatasheet: true, " + parameters
                        + "}}}",
                work,
                "--engine",
                "jvm");
    }
}
