package org.hres.fmi.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Unit;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Variability;
import org.hres.fmi.importer.UnitDefinition;
import org.hres.fmi.runtime.Instance;
import org.jspecify.annotations.Nullable;

/** Describes a component from its declarations, as its exported FMU describes itself. */
final class Descriptions {
    private Descriptions() {}

    /** Takes a component that has not run, so that it holds its start values. */
    static ModelDescription of(Component component) {
        Map<String, ModelVariable> variables = new LinkedHashMap<>();
        for (Variable<?> variable : component.declarations().variables()) {
            variables.put(variable.name(), describe(variable));
        }
        return new ModelDescription(
                component.name(),
                component.description(),
                "2.0",
                component.name(),
                "HRES",
                new ModelDescription.Capabilities(true, false, true, true, true, true),
                new ModelDescription.DefaultExperiment(
                        OptionalDouble.of(0),
                        OptionalDouble.of(component.experiment().stopTime()),
                        OptionalDouble.of(component.experiment().step()),
                        OptionalDouble.of(Instance.DEFAULT_TOLERANCE)),
                Collections.unmodifiableMap(variables),
                List.of());
    }

    private static ModelVariable describe(Variable<?> variable) {
        ModelVariable.Type type = ModelVariable.Type.INT32;
        String start = Long.toString((long) variable.number());
        double minimum = Double.NEGATIVE_INFINITY;
        double maximum = Double.POSITIVE_INFINITY;
        Unit unit = Unit.ONE;
        Unit.Display display = null;
        Map<String, Long> items = new LinkedHashMap<>();
        if (variable instanceof Real real) {
            type = ModelVariable.Type.FLOAT64;
            start = Double.toString(real.start());
            minimum = real.minimum();
            maximum = real.maximum();
            unit = real.unit();
            display = real.isShownInSi() ? null : unit.display();
        } else if (variable instanceof Whole whole) {
            minimum = whole.minimum() == Integer.MIN_VALUE ? minimum : whole.minimum();
            maximum = whole.maximum() == Integer.MAX_VALUE ? maximum : whole.maximum();
        } else if (variable instanceof Flag flag) {
            type = ModelVariable.Type.BOOLEAN;
            start = Boolean.toString(flag.start());
        } else if (variable instanceof Text text) {
            type = ModelVariable.Type.STRING;
            start = text.start();
        } else if (variable instanceof Choice<?> choice) {
            type = ModelVariable.Type.ENUMERATION;
            for (String literal : choice.literals()) {
                items.put(literal, items.size() + 1L);
            }
        }
        return new ModelVariable(
                variable.name(),
                variable.valueReference(),
                0,
                type,
                ModelVariable.Causality.valueOf(variable.causality().name()),
                variability(variable),
                variable.description(),
                variable.causality().isSettable() ? start : null,
                minimum,
                maximum,
                definition(unit),
                display == null ? null : display.symbol(),
                unit == Unit.KELVIN && display == null,
                Collections.unmodifiableMap(items),
                feedthrough(variable));
    }

    private static Variability variability(Variable<?> variable) {
        return switch (variable.causality()) {
            case PARAMETER -> variable.isTunable() ? Variability.TUNABLE : Variability.FIXED;
            case CALCULATED_PARAMETER -> Variability.TUNABLE;
            default -> variable.isContinuous() ? Variability.CONTINUOUS : Variability.DISCRETE;
        };
    }

    private static @Nullable UnitDefinition definition(Unit unit) {
        if (unit == Unit.ONE) {
            return null;
        }
        List<Integer> exponents = new ArrayList<>();
        for (String base : UnitDefinition.BASES) {
            int index = Unit.BASES.indexOf(base);
            exponents.add(index < 0 ? 0 : unit.exponent(index));
        }
        return new UnitDefinition(unit.symbol(), List.copyOf(exponents), 1, 0);
    }

    private static List<String> feedthrough(Variable<?> variable) {
        List<String> inputs = new ArrayList<>();
        for (Variable<?> known : variable.dependencies()) {
            if (variable.causality() == Causality.OUTPUT && known.causality() == Causality.INPUT) {
                inputs.add(known.name());
            }
        }
        return List.copyOf(inputs);
    }
}
