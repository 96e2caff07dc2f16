package org.hres.fmi.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmi.loader.Fmus.Interface.MODEL_EXCHANGE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelExchangeTest {
    /** The state halves every ln 2 seconds, and is then put back to 1. */
    @ParameterizedTest
    @CsvSource({"2, 1, 0", "3, 1, 0", "2, 100, 0", "3, 7, 0", "2, 1, " + Probe.DISCARDS_LONG_STEPS})
    void findsEveryStateAndTimeEvent(int version, int steps, int trouble) {
        try (Probe probe = new Probe(version, MODEL_EXCHANGE).start().set("trouble", trouble)) {
            for (int step = 0; step < steps; step++) {
                probe.simulator.step(10.0 * step / steps, 10.0 / steps);
            }
            assertThat(probe.all("resets", "ticks")).containsExactly(14, 10);
            assertThat(probe.get("x")).isCloseTo(Math.exp(14 * Math.log(2) - 10), within(1e-7));
        }
    }

    @Test
    void outputsFollowInputsAtOnce() {
        try (Probe probe = new Probe(2, MODEL_EXCHANGE).start()) {
            assertThat(probe.fmu.description().capabilities().outputsFollowInputs())
                    .isTrue();
            assertThat(probe.set("u", 3).get("y")).isEqualTo(6);
            assertThat(probe.set("gain", 5).get("y")).isEqualTo(15);
        }
    }

    @Test
    void chatterEndsTheRunInsteadOfHangingIt() {
        try (Probe probe = new Probe(3, MODEL_EXCHANGE).start().set("trouble", Probe.CHATTERS)) {
            assertThatThrownBy(() -> probe.simulator.step(0, 1))
                    .hasMessageStartingWith("the FMU chatters: 1000 events at t = 0.693147");
        }
    }
}
