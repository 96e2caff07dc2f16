package org.hres.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.fmi.runtime.Bench;
import org.hres.fmu.pv.PvArray;
import org.hres.input.InputException;
import org.hres.quantity.Quantity;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FitCommandTest {
    private static final String POINTS = "--cells 60 --isc 9.34 --voc 38.63 --imp 8.81 --vmp 30.72 ";

    /** Runs the command, and gives one module with the parameters that it prints, whose units are all SI. */
    private static Bench fit(String... arguments) {
        StringWriter out = new StringWriter();
        FitCommand command = new FitCommand();
        new CommandLine(command).setOut(new PrintWriter(out)).parseArgs(arguments);
        assertThat(command.call()).isZero();
        Bench bench = new Bench(new PvArray())
                .set("modulesInSeries", 1)
                .set("stringsInParallel", 1)
                .set("thermalModel", "measured");
        out.toString().lines().filter(line -> line.startsWith("  ")).forEach(line -> {
            String[] entry = line.strip().split(": ", 2);
            switch (entry[0]) {
                case "model" -> bench.set(entry[0], entry[1]);
                case "fitFromDatasheet" -> bench.set(entry[0], Boolean.parseBoolean(entry[1]));
                default -> bench.set(entry[0], Quantity.parse(entry[1]).value());
            }
        });
        return bench.start();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--alpha 0.05%/K --beta -0.31%/K", "--alpha 4.67mA/K --beta -0.119753 --diodes 2"})
    void printedParametersReproduceTheDatasheet(String coefficients) {
        Bench bench = fit((POINTS + coefficients).split(" ", -1));

        assertThat(bench.get("peakPower")).isCloseTo(8.81 * 30.72, within(1e-4));
        bench.set("powerLimit", 0).set("measuredCellTemperature", 308.15);
        assertThat(bench.get("dcVoltage")).isCloseTo(38.63 * (1 - 0.031), within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"voltage,current|1", "U [V],I [mA]|1000", "voltage_V,current_mA|1000", "V / V,I / A|1", "''|1"})
    void aCurveIsReadInTheUnitsThatItsHeaderNames(String header, double scale, @TempDir Path folder)
            throws IOException {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int volts = 22; volts >= 0; volts--) {
            text.append(
                    volts + "," + scale * (2 - 1e-8 * Math.expm1(volts / (1.25 * 36 * 8.617333e-5 * 298.15))) + "\n");
        }
        Path file = Files.writeString(folder.resolve("curve.csv"), text);

        Bench bench = fit(file.toString(), "--cells", "36", "--temperature", "25 degC");

        assertThat(bench.get("effectivePhotocurrent")).isCloseTo(2, within(1e-5));
        assertThat(bench.get("effectiveIdealityFactor")).isCloseTo(1.25, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--alpha 0.004|--beta is missing",
                "--alpha 0.004 --beta 0.12|must be negative",
                "--alpha 0.004 --beta -31|(or write %/K)",
                "--alpha 0.004V --beta -0.12|--alpha is \"0.004V\"",
                "--alpha 0.004 --beta -0.12 --temperature 25|(or write degC)",
                "--alpha 0.004 --beta -0.12 --diodes 3|between 1 and 2",
                "curve.csv|not both"
            })
    void badOptionsAreNamed(String options, String message) {
        assertThatThrownBy(() -> fit((POINTS + options).split(" ", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
