package org.hres.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hres.cli.Hres;
import org.hres.run.Finished;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CouplingTest {
    private static final Path FEEDER = Finished.example("feeder-week");

    @TempDir
    Path folder;

    /** The steeper curves have loop gains of about 8 and 40, which plain substitution cannot solve. */
    @ParameterizedTest
    @ValueSource(doubles = {1.08, 1.025, 1.021})
    void voltVarIsOnItsCurveWithinEachStep(double fullAbsorption) {
        Finished run = day("out", "--set", "components.pv.parameters.voltVarVoltage4=" + fullAbsorption);

        assertThat(run.err()).isEmpty();
        double[] voltage = run.column("network.voltage.farm");
        double[] reactive = run.column("pv.reactivePower");
        double rating = run.last("pv.ratedApparentPower");
        for (int row = 0; row < voltage.length; row++) {
            double share = Math.max(0, Math.min(1, (voltage[row] - 1.02) / (fullAbsorption - 1.02)));
            assertThat(reactive[row] / rating).isCloseTo(-0.44 * share, within(1e-6));
        }
        assertThat(Arrays.stream(reactive).min().orElseThrow()).isLessThan(-0.1 * rating);
    }

    @Test
    void aSlowerNetworkHoldsItsSolutionAndCountsAllItsLosses() {
        Finished run = day("out", "--set", "time.step=30 min", "--set", "network.step=2 h");

        double[] losses = run.column("network.losses");
        assertThat(Arrays.copyOfRange(losses, 25, 29)).containsOnly(losses[25]).doesNotContain(losses[29]);
        assertThat(run.number("network.lossesKWh"))
                .isCloseTo(Arrays.stream(losses).skip(1).sum() * 0.5 / 1000, within(1e-9));
    }

    @Test
    void aStepWithNoSolutionFailsTheRunWithItsTimeAndGivesNoRow() {
        Finished run = day("out", "--set", "network.loadScale={step: {at: 3 h, from: 1, to: 100}}");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("network failed at t = 10800 s: the load flow does not converge");
        assertThat(run.text("status")).isEqualTo("failed");
        assertThat(run.last("time")).isEqualTo(10_800);
    }

    @Test
    void aResumedRunIsTheSameToTheBit() {
        Finished whole = day("whole");
        day("parts", "--stop-at", "13 h");
        String checkpoint = folder.resolve("parts").toString();

        Finished other = day("other", "--resume", checkpoint, "--set", "network.bus=mill");
        Finished parts = day("parts", "--resume", checkpoint);

        assertThat(other.status()).isNotZero();
        assertThat(parts.file("results.csv")).isEqualTo(whole.file("results.csv"));
        assertThat(parts.file("report.html")).isEqualTo(whole.file("report.html"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "network.bus=farn | the network has no such bus",
                "network.bus=null | network.buses.pv is missing",
                "network.buses.wnd=farm | network.buses.wnd names no component",
                "network.slackBus=mill | that bus has no generator",
                "network.step=90 min | not a whole number of steps",
                "network.file=feeder.dat | set network.format",
                "network.loadScale=100 | at the start, t = 0 s, the load flow does not converge",
                "components.grid.type=Grid | would both set the plant's voltage"
            })
    void badInputIsRefusedInOneLine(String change, String message) {
        Finished run = day("out", "--set", change);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().filter(line -> !line.startsWith("warning")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aNetworkIsNotExportedAsSsp() throws IOException {
        Path file = FEEDER.resolveSibling("feeder.xiidm").toAbsolutePath();
        Path scenario = Files.writeString(folder.resolve("bare.yaml"), "time: {duration: 1 h, step: 1 h}");
        StringWriter err = new StringWriter();
        Path archive = folder.resolve("plant.ssp");
        String[] arguments = {
            "export", scenario.toString(), "--set", "network.file=" + file, "--ssp", archive.toString()
        };

        assertThat(Hres.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments))
                .isEqualTo(2);
        assertThat(err.toString()).contains("cannot go into an SSP archive");
        assertThat(archive).doesNotExist();
    }

    private Finished day(String out, String... options) {
        List<String> all = new ArrayList<>(List.of("--set", "time={duration: 1 d, step: 1 h}"));
        all.addAll(List.of(options));
        return Finished.run(FEEDER, folder.resolve(out), all.toArray(String[]::new));
    }
}
