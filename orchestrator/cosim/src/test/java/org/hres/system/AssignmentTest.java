package org.hres.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hres.fmi.importer.ModelVariable.Causality.INPUT;
import static org.hres.fmi.importer.ModelVariable.Causality.OUTPUT;

import java.util.List;
import org.hres.fmi.importer.ModelVariable;
import org.hres.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentTest {
    @ParameterizedTest
    @CsvSource({"km, 2500 m, 2.5", "km, 2500, 2.5", "degC, 300 K, 26.85", "'', 35 %, 0.35"})
    void aValueArrivesInTheVariablesOwnUnitAndABareNumberIsSi(String unit, String written, double number) {
        assertThat(read(Variables.real("a.u", INPUT, unit), written)).isCloseTo(number, within(1e-12));
    }

    @Test
    void aValueOutOfRangeIsRefusedWithItsBound() {
        assertThatThrownBy(() -> read(Variables.real("a.u", INPUT, "km"), "200 km"))
                .hasMessageContainingAll("a.yaml:2", "a.u", "at most 100 km");
    }

    @Test
    void anItemGoesByItsNameOrItsNumber() {
        Port choice = Variables.port("a.u", ModelVariable.Type.ENUMERATION, INPUT, "");

        assertThat(read(choice, "fast")).isEqualTo(5);
        assertThat(read(choice, "5")).isEqualTo(5);
        assertThatThrownBy(() -> read(choice, "2")).hasMessageContaining("fast");
    }

    @Test
    void theLongestMemberNameThatFitsOwnsAVariable() {
        List<Member> members = List.of(
                Variables.memberWith(Variables.real("a.y", OUTPUT, "")),
                Variables.memberWith(Variables.real("a.b.y", OUTPUT, "")));

        assertThat(Port.named("a.b.y", members, Port.Use.OUTPUT, "here").member())
                .isEqualTo("a.b");
        assertThatThrownBy(() -> Port.named("a.y", members, Port.Use.INPUT, "here"))
                .hasMessage("here: a.y is not an input of Model");
    }

    private static double read(Port port, String written) {
        return Assignment.read(port, Setting.of(port.name(), written, "a.yaml:2"))
                .number();
    }
}
