package org.hres.system;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.UnitDefinition;

/** Ports and members for tests, with no FMU behind them. */
final class Variables {
    private Variables() {}

    /** A real variable from 0 to 100, in a unit that is known by its name alone; empty for none. */
    static Port real(String name, ModelVariable.Causality causality, String unit) {
        return port(name, ModelVariable.Type.FLOAT64, causality, unit);
    }

    static Port port(String name, ModelVariable.Type type, ModelVariable.Causality causality, String unit) {
        int dot = name.lastIndexOf('.');
        return new Port(
                name.substring(0, dot),
                new ModelVariable(
                        name.substring(dot + 1),
                        1,
                        0,
                        type,
                        causality,
                        ModelVariable.Variability.DISCRETE,
                        "",
                        "1",
                        0,
                        100,
                        unit.isEmpty() ? null : new UnitDefinition(unit, List.of(), 1, 0),
                        null,
                        false,
                        type == ModelVariable.Type.ENUMERATION ? Map.of("slow", 1L, "fast", 5L) : Map.of(),
                        List.of()));
    }

    static Member memberWith(Port port) {
        OptionalDouble none = OptionalDouble.empty();
        ModelDescription description = new ModelDescription(
                "Model",
                "",
                "2.0",
                "",
                "test",
                new ModelDescription.Capabilities(true, false, true, true, true, true),
                new ModelDescription.DefaultExperiment(none, none, none, none),
                Map.of(port.variable().name(), port.variable()),
                List.of());
        return new Member(port.member(), new BuiltIn("Model"), description, Member.Pace.COMMON, "test");
    }
}
