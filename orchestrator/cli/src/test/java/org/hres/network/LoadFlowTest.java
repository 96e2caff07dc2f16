package org.hres.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hres.run.Finished;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard cases come from PowSyBl's jars. */
class LoadFlowTest {
    /** 20 kV and 100 MVA; a line of 4 + j8 ohms, rated 5 MVA; 2 MW and 1 Mvar at its end. */
    private static final String RAW = """
            0, 100.0, 33, 0, 0, 50.0
            Two buses
            and an island
            1,'SOURCE', 20.0, 3, 1, 1, 1, 1.0, 0.0
            2,'END', 20.0, 1, 1, 1, 1, 1.0, 0.0
            3,'ISLAND', 20.0, 1, 1, 1, 1, 1.0, 0.0
            0 / END OF BUS DATA
            2,'1', 1, 1, 1, 2.0, 1.0, 0, 0, 0, 0, 1, 1
            0 / END OF LOAD DATA
            0 / END OF FIXED SHUNT DATA
            1,'1', 0, 0, 99, -99, 1.0, 0, 100, 0, 1, 0, 0, 1, 1, 100, 99, -99, 1, 1
            0 / END OF GENERATOR DATA
            1, 2,'1', 1.0, 2.0, 0, 5, 5, 5, 0, 0, 0, 0, 1, 1, 0, 1, 1
            """ + "0\n".repeat(14) + "Q\n";

    @TempDir
    Path folder;

    @Test
    void theIeee14BusCaseHasItsPublishedSolution() throws IOException {
        Finished run = solve("case.cdf", resource("ieee14cdf.txt"), "");

        assertThat(run.last("network.voltage.B14")).isCloseTo(1.036, within(5e-4));
        assertThat(run.last("network.slackPower")).isCloseTo(232.4e6, within(0.05e6));
        assertThat(run.last("network.slackPower") + 40e6 - 259e6).isCloseTo(run.last("network.losses"), within(1.0));
    }

    @Test
    void theIeee118BusCaseSolvesWithSparseMatrices() throws IOException {
        Finished run = solve("case.cdf", resource("ieee118cdf.txt"), "");

        assertThat(run.last("network.lowestVoltage")).isCloseTo(0.943, within(5e-4));
        assertThat(run.last("network.voltage.B53")).isCloseTo(0.946, within(5e-4));
    }

    @Test
    void theBaranWuFeederHasItsPublishedLossesAndVoltage() throws IOException {
        StringBuilder buses = new StringBuilder();
        StringBuilder loads = new StringBuilder();
        StringBuilder lines = new StringBuilder();
        for (String[] bus : rows(resource("ieee33-bus.csv"))) {
            buses.append(bus[0] + ",'', 12.66, " + (bus[0].equals("1") ? 3 : 1) + "\n");
            loads.append(bus[0] + ",'1', 1, 1, 1, " + bus[2] + "e-3, " + bus[3] + "e-3\n");
        }
        // PowSyBl's table has four slips, against pandapower's case33bw.
        String table = resource("ieee33-line.csv")
                .replace("6 7 0.01872", "6 7 0.1872")
                .replace("0.74630 .054500", "0.7463 0.545")
                .replace("3 23 .045120", "3 23 0.4512")
                .replace("26 27 0.20420", "26 27 0.2842");
        // On a base of 12.66² MVA, an impedance per unit is one in ohms.
        rows(table)
                .forEach(line -> lines.append(line[0] + ", " + line[1] + ",'1', " + line[2] + ", " + line[3] + "\n"));
        String generator = "1,'1', 0, 0, 99, -99, 1.0\n";
        String sections = String.join("0\n", buses, loads, "", generator, lines, "0\n".repeat(13));

        Finished run = solve("feeder.raw", "0, 160.2756, 33, 0, 0, 60.0\n\n\n" + sections + "Q\n", "");

        assertThat(run.number("network.lossesKWh")).isCloseTo(202.677, within(5e-4));
        assertThat(run.number("network.lowestVoltage.value")).isCloseTo(0.91309, within(5e-6));
        assertThat(run.text("network.lowestVoltage.bus")).isEqualTo("B18");
        assertThat(run.number("network.underVoltageSeconds")).isEqualTo(3600);
    }

    @Test
    void aRawFileAndThePlantsLoadGiveTheClosedFormOfOneLine() throws IOException {
        Finished run = solve("two.raw", RAW, ", bus: 2, loadPowerFactor: 0.8, loadScale: 2", "--set", "load=800 kW");

        double voltage = endVoltage(4.8e6, 2.6e6);
        double current = Math.hypot(4.8e6, 2.6e6) / voltage;
        assertThat(run.last("network.voltage.B2")).isCloseTo(voltage / 20e3, within(1e-9));
        assertThat(run.last("network.losses")).isCloseTo(4 * current * current, within(0.01));
        assertThat(run.last("network.slackReactivePower")).isCloseTo(2.6e6 + 8 * current * current, within(0.01));
        assertThat(run.number("network.highestLoading.value")).isCloseTo(current * 20e3 / 5e6, within(1e-8));
        assertThat(run.number("network.overloadSeconds")).isEqualTo(3600);
    }

    @Test
    void aBusbarOfASwitchedSubstationIsABus() throws IOException {
        String level = """
                <voltageLevel id="NAME" nominalV="20" topologyKind="NODE_BREAKER"><nodeBreakerTopology>
                  <busbarSection id="bar-NAME" node="0"/>
                  <switch id="line-NAME" kind="BREAKER" retained="true" open="false" node1="0" node2="1"/>
                  <switch id="bay-NAME" kind="BREAKER" retained="false" open="false" node1="0" node2="2"/>
                </nodeBreakerTopology>
                """;
        String network = """
                <network xmlns="http://www.powsybl.org/schema/iidm/1_12" id="n" caseDate="2025-01-01T00:00:00Z"
                  forecastDistance="0" sourceFormat="test" minimumValidationLevel="STEADY_STATE_HYPOTHESIS">
                """ + level.replace("NAME", "a") + """
                <generator id="source" energySource="OTHER" minP="-99" maxP="99" voltageRegulatorOn="true" targetP="0"
                  targetV="20" node="2"/></voltageLevel>
                """ + level.replace("NAME", "b") + """
                </voltageLevel>
                <line id="line" r="4" x="8" g1="0" b1="0" g2="0" b2="0" voltageLevelId1="a" node1="1"
                  voltageLevelId2="b" node2="1"/></network>
                """;

        Finished run = solve("switched.xiidm", network, ", loadBus: bar-b", "--set", "load=3 MW");

        assertThat(run.last("network.voltage.bar-b")).isCloseTo(endVoltage(3e6, 0) / 20e3, within(1e-9));
    }

    @Test
    void aBusOnAnIslandIsRefused() throws IOException {
        Finished run = solve("two.raw", RAW, ", bus: 3", "--set", "load=1 kW");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("network.bus is \"3\", but that bus is not connected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf", "raw", "xiidm"})
    void aFileThatIsCutShortIsRefusedInOneLine(String format) throws IOException {
        String whole =
                switch (format) {
                    case "cdf" -> resource("ieee14cdf.txt");
                    case "raw" -> RAW;
                    default -> Files.readString(Path.of("..", "..", "examples", "feeder.xiidm"));
                };

        Finished run = solve("cut." + format, whole.substring(0, whole.length() * 2 / 3), "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("cut." + format + ": this cannot be read as")
                .hasLineCount(1);
    }

    /** In V, for a load in W and var: V⁴ + (2 (R P + X Q) − E²) V² + |Z|² |S|² = 0. */
    private static double endVoltage(double p, double q) {
        double half = 20e3 * 20e3 / 2 - (4 * p + 8 * q);
        return Math.sqrt(half + Math.sqrt(half * half - 80 * (p * p + q * q)));
    }

    private Finished solve(String name, String content, String keys, String... options) throws IOException {
        Files.writeString(folder.resolve(name), content);
        Path scenario = folder.resolve("case.yaml");
        Files.writeString(scenario, "time: {duration: 1 h, step: 1 h}\nnetwork: {file: " + name + keys + "}\n");
        return Finished.run(scenario, folder.resolve("out"), options);
    }

    private static List<String[]> rows(String table) {
        return table.lines().map(line -> line.strip().split("\\s+", -1)).toList();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = IeeeCdfNetworkFactory.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
