package org.hres.fmi.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmi.loader.Fmus.Interface.CO_SIMULATION;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.Simulator;
import org.hres.fmi.loader.Fmus.Interface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
    @ParameterizedTest
    @CsvSource({"2, CO_SIMULATION", "3, CO_SIMULATION", "2, MODEL_EXCHANGE", "3, MODEL_EXCHANGE"})
    void keepsOneContractInEveryVersionAndInterface(int version, Interface kind) {
        try (Probe probe = new Probe(version, kind).start()) {
            Simulator simulator = probe.simulator;
            probe.channel("flag", "u", "gain").write(new double[] {99, 1, 4, 3}, 1);
            simulator.setText(probe.variable("label"), "größe");
            assertThat(simulator.step(0, 0.25)).isTrue();
            assertThat(probe.all("y", "flag", "resource")).containsExactly(12, 1, 42);
            assertThat(probe.get("x")).isCloseTo(Math.exp(-0.25), within(1e-8));
            assertThat(simulator.text(probe.variable("label"))).isEqualTo("größe");

            simulator.saveState();
            byte[] bytes = simulator.serializeState();
            simulator.step(0.25, 2);
            double[] once = probe.all("x", "resets", "ticks");
            simulator.restoreState();
            simulator.step(0.25, 2);
            assertThat(probe.all("x", "resets", "ticks")).isEqualTo(once);
            try (Probe other = new Probe(version, kind).start()) {
                other.simulator.deserializeState(bytes);
                other.simulator.step(0.25, 2);
                assertThat(other.all("x", "resets", "ticks")).isEqualTo(once);
            }

            assertThat(probe.set("trouble", Probe.ENDS).simulator.step(2.25, 0.1))
                    .isFalse();
            assertThat(probe.warnings).isEmpty();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void fillsInTheArgumentsOfAnFmi2Message() {
        try (Probe probe = new Probe(2, CO_SIMULATION).start().set("trouble", Probe.WARNING)) {
            probe.simulator.step(0, 1);
            assertThat(probe.warnings).containsExactly("u is 1.50 m/s, -3% 1099511627776 x 7 | 1 2 3 4 5 6 7 8 9 10");
        }
    }

    @Test
    void survivesPlainTextPassedAsAFormat() {
        try (Probe probe = new Probe(2, CO_SIMULATION).start().set("trouble", Probe.LOGS_RAW_TEXT)) {
            assertThatThrownBy(() -> probe.simulator.step(0, 1)).hasMessageStartingWith("50% done in my");
        }
    }

    @Test
    void anErrorCarriesTheFmusWordsAndRulesOutTerminate() {
        Probe probe = new Probe(3, CO_SIMULATION).start().set("trouble", Probe.ERROR);
        assertThatThrownBy(() -> probe.simulator.step(0, 1))
                .isInstanceOf(FmuException.class)
                .hasMessage("u is 100% wrong, see #7 (fmi3DoStep returned Error)");
        probe.close();
        assertThat(probe.warnings).isEmpty();
    }

    @Test
    void aTalkativeFmuIsAskedToLogOnlyTrouble() {
        try (Probe probe = new Probe(3, CO_SIMULATION).start().set("trouble", Probe.TALKS)) {
            for (int step = 0; step < 1000; step++) {
                probe.simulator.step(step, 1);
            }
            assertThat(probe.get("calls")).isEqualTo(101);
            assertThat(probe.warnings).isEmpty();
        }
    }

    @Test
    void aFatalErrorEndsCallsToEveryInstance() {
        try (Probe probe = new Probe(3, CO_SIMULATION).start().set("trouble", Probe.FATAL);
                Probe sibling = new Probe(probe.fmu).start()) {
            assertThatThrownBy(() -> probe.simulator.step(0, 1)).hasMessageContaining("returned Fatal");
            assertThatThrownBy(() -> sibling.get("x")).hasMessageContaining("takes no more calls");
        }
    }

    @Test
    void aChannelOutlivingItsFmuIsRefused() {
        Probe probe = new Probe(2, CO_SIMULATION).start();
        Simulator.Channel channel = probe.channel("u");
        probe.fmu.close();
        assertThatThrownBy(() -> channel.write(new double[1], 0)).hasMessage("the instance is closed");
    }

    @Test
    void eachOpenedFmuHasItsOwnGlobals() {
        try (Probe first = new Probe(2, CO_SIMULATION).start();
                Probe second = new Probe(2, CO_SIMULATION).start()) {
            assertThat(List.of(first.get("calls"), first.get("calls"), second.get("calls")))
                    .containsExactly(1.0, 2.0, 1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "int8, -128, -129",
        "uint8, 255, 256",
        "int16, -32768, 32768",
        "uint16, 65535, -1",
        "trouble, -7, 0.5",
        "uint32, 4294967295, 4294967296",
        "int64, -9007199254740992, 1e19",
        "uint64, 1.8e19, 1.9e19",
        "flag, 1, 2"
    })
    void carriesEachIntegerTypeAndRefusesWhatDoesNotFit(String name, double fitting, double other) {
        try (Probe probe = new Probe(3, CO_SIMULATION)) {
            assertThat(probe.set(name, fitting).get(name)).isEqualTo(fitting);
            assertThatThrownBy(() -> probe.set(name, other)).hasMessageStartingWith(name + " is of type");
        }
    }

    @Test
    void carriesSingleFloatsAndBinaries() {
        try (Probe probe = new Probe(3, CO_SIMULATION)) {
            assertThat(probe.set("float32", 0.1).get("float32")).isEqualTo(0.1f);
            probe.simulator.setText(probe.variable("blob"), "00ff00");
            assertThat(probe.simulator.text(probe.variable("blob"))).isEqualTo("00ff00");
        }
    }

    @Test
    void sizesAnArrayAndKeepsTheElementsThatAreNotWritten() {
        Fmu fmu = Probe.open(Probe.files(3), CO_SIMULATION);
        fmu.resize(Map.of("size", 3L));
        try (Probe probe = new Probe(fmu).set("size", 3).start().set("vector[3]", 30)) {
            probe.simulator.saveState();
            probe.set("vector[2]", 20);
            probe.simulator.restoreState();
            probe.channel("vector[1]", "u").write(new double[] {10, 4}, 0);
            assertThat(probe.all("vector[3]", "product", "vector[1]", "vector[2]"))
                    .containsExactly(30, 8, 10, 1);
            assertThatThrownBy(() -> probe.set("size", 4)).hasMessageContaining("sizes an array");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void steppingAllocatesNothing(int version) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Probe probe = new Probe(version, CO_SIMULATION).start()) {
            Simulator.Channel channel = probe.channel("u", "flag");
            double[] values = new double[2];
            int steps = 50_000;
            long before = 0;
            for (int step = -1; step < steps; step++) {
                channel.write(values, 0);
                probe.simulator.saveState();
                probe.simulator.step(step + 1, 1);
                channel.read(values, 0);
                before = step < 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(steps);
        }
    }
}
