package org.hres.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmi.importer.ModelVariable.Causality.INPUT;
import static org.hres.fmi.importer.ModelVariable.Causality.OUTPUT;

import java.util.List;
import org.hres.fmi.importer.ModelVariable;
import org.hres.series.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionTest {
    @ParameterizedTest
    @CsvSource({
        "kN, N, 2, 2000",
        "degC, K, 25, 298.15",
        "degC, degF, 100, 212",
        "rpm, rad/s, 30, 3.141592653589793",
        "'', km, 500, 0.5"
    })
    void aWireConvertsUnits(String from, String to, double given, double taken) {
        Connection wire = wire(from, to);

        assertThat(wire.factor() * given + wire.offset()).isCloseTo(taken, within(1e-12));
    }

    @Test
    void aFactorAndAnOffsetActAfterTheConversion() {
        Connection wire = wire("degC", "K").then(2, 10);

        assertThat(wire.factor() * 25 + wire.offset()).isCloseTo(2 * 298.15 + 10, within(1e-12));
    }

    @Test
    void unitsOfDifferentKindsAreRefused() {
        assertThatThrownBy(() -> wire("m", "s")).hasMessage("a.yaml:3: a.y is a length (m), but b.u needs a time (s)");
    }

    @Test
    void aRealCannotDriveAnInteger() {
        Port whole = Variables.port("b.u", ModelVariable.Type.INT32, INPUT, "");

        assertThatThrownBy(() -> Connection.between(Variables.real("a.y", OUTPUT, ""), whole, "here"))
                .hasMessageContaining("b.u (INT32) cannot take");
    }

    @Test
    void anInputHasOneDriver() {
        Connection wire = wire("m", "m");
        Feed feed = new Feed("b.u", "m", Signal.constant(1), List.of(wire.to()), "a.yaml:1");

        assertThatThrownBy(() -> system(wire, List.of(feed)))
                .hasMessage("a.yaml:3: b.u is driven by both a signal and a.y");
    }

    private static Connection wire(String from, String to) {
        return Connection.between(Variables.real("a.y", OUTPUT, from), Variables.real("b.u", INPUT, to), "a.yaml:3");
    }

    private static WiredSystem system(Connection wire, List<Feed> feeds) {
        return new WiredSystem(
                "test",
                new Timeline(0, 1, 2),
                List.of(),
                List.of(wire),
                feeds,
                List.of(),
                Algorithm.standard(""),
                Recording.all(""));
    }
}
