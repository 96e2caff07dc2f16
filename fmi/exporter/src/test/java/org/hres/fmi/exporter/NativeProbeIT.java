package org.hres.fmi.exporter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;
import org.hres.fmi.loader.Fmus;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeProbeIT {
    private static Fmu fmu;

    @BeforeAll
    static void export() throws IOException {
        Path target = Path.of("target", "probe").toAbsolutePath();
        new Exporter(target, "test").export(false);
        fmu = Fmus.open(target.resolve("classes/fmus/fmi3/Probe.fmu"));
    }

    @AfterAll
    static void close() {
        fmu.close();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 800",
        "2, 1e-20",
        "3, 1e-20",
        "4, 1e200",
        "5, -2.5",
        "5, 1e300",
        "6, -1",
        "6, 1e300",
        "7, -5",
        "9, 1e5",
        "10, 0",
        "10, -0.0",
        "11, 0",
        "11, -0.0",
        "12, -1",
        "13, 1",
        "14, 1"
    })
    void computesAsTheJvmDoes(int operation, double x) {
        double expected =
                new Bench(new Probe()).set("operation", operation).set("x", x).get("y");

        assertThat(run("operation", operation, x, "")).isCloseTo(expected, withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"7, 0, by zero", "8, -1, cannot be made", "8, 6e8, cannot be made"})
    void whatWouldCrashCIsAnError(int operation, double x, String cause) {
        assertThatThrownBy(() -> run("operation", operation, x, "")).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"13, -1, NullPointer", "14, -1, NullPointer", "15, 1, OutOfBounds", "15, -1, OutOfBounds"})
    void aCheckThatIsNotProvenIdleStays(int operation, double x, String cause) {
        assertThatThrownBy(() -> run("operation", operation, x, "")).hasMessageContaining(cause);
    }

    @Test
    void runningOutOfMemoryIsAnErrorThatLaterInstancesSurvive() {
        assertThatThrownBy(() -> run("megabytes", 2000, 1, "")).hasMessageContaining("out of memory");

        assertThat(run("megabytes", 100, 1, "")).isZero();
    }

    @Test
    void aFileOfFortyMegabytesArrivesIntact(@TempDir Path folder) throws IOException {
        String text = "0.25,é風\n".repeat(3_600_000);
        Path file = Files.writeString(folder.resolve("note.csv"), text);

        assertThat(run("operation", 0, 1, file.toString())).isEqualTo(text.hashCode());
    }

    private static double run(String parameter, int value, double x, String file) {
        try (Simulator probe = fmu.instantiate("probe", warning -> {})) {
            probe.setText(variable("noteFile"), file);
            probe.channel(List.of(variable(parameter))).write(new double[] {value}, 0);
            probe.enterInitialization(0, 1, OptionalDouble.empty());
            double[] number = {x};
            probe.channel(List.of(variable("x"))).write(number, 0);
            probe.channel(List.of(variable("y"))).read(number, 0);
            return number[0];
        }
    }

    private static ModelVariable variable(String name) {
        return fmu.description().find(name).orElseThrow();
    }
}
