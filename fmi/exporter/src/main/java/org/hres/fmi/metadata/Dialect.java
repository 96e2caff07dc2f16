package org.hres.fmi.metadata;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.runtime.Flavour;

/** How a description presents the variables. OpenModelica's departures from the standard FMU are all here. */
record Dialect(FmiVersion version, Flavour flavour) {
    boolean isFmi2() {
        return version == FmiVersion.FMI2;
    }

    /** OpenModelica declares each variable in a model that has a time already. */
    boolean declaresTime() {
        return flavour == Flavour.STANDARD;
    }

    String name(Variable<?> variable) {
        return flavour == Flavour.STANDARD ? variable.name() : ModelicaNames.variable(variable.name());
    }

    String item(String literal) {
        return flavour == Flavour.STANDARD ? literal : ModelicaNames.item(literal);
    }

    boolean isLevel(Variable<?> variable) {
        return flavour.isLevel(variable);
    }

    /** Whether it is an integer, since OpenModelica never sets an enumeration, and some versions scramble Booleans. */
    boolean isNumbered(Variable<?> variable) {
        return flavour == Flavour.OPEN_MODELICA
                && (variable instanceof Choice
                        ? variable.causality().isSettable()
                        : variable instanceof Flag && !isLevel(variable));
    }

    String typeName(Variable<?> variable) {
        if (variable instanceof Real || isLevel(variable)) {
            return isFmi2() ? "Real" : "Float64";
        } else if (variable instanceof Whole || isNumbered(variable)) {
            return isFmi2() ? "Integer" : "Int32";
        } else if (variable instanceof Choice) {
            return "Enumeration";
        }
        return variable instanceof Flag ? "Boolean" : "String";
    }

    /** OpenModelica cannot tune a parameter, and warns of each tunable one. */
    String variability(Variable<?> variable, String standard) {
        if (isLevel(variable)) {
            return "continuous";
        }
        return flavour == Flavour.OPEN_MODELICA && standard.equals("tunable") ? "fixed" : standard;
    }

    String description(Variable<?> variable) {
        if (isLevel(variable)) {
            return variable.description() + " (above 0.5 is true)";
        }
        if (isNumbered(variable) && variable instanceof Choice<?> choice) {
            List<String> items = choice.literals();
            return IntStream.range(0, items.size())
                    .mapToObj(i -> (i + 1) + " " + items.get(i))
                    .collect(Collectors.joining(", ", variable.description() + " (", ")"));
        }
        return variable.description() + (isNumbered(variable) ? " (1 is true, 0 false)" : "");
    }
}
