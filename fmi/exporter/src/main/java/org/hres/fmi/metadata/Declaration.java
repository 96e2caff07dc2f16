package org.hres.fmi.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.runtime.Instance;
import org.hres.fmi.xml.XmlNumbers;

/** A new component's declaration, checked, and in FMI's terms. */
public final class Declaration {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");

    private final Component component;
    private final Map<Variable<?>, State> stateOfDerivative = new HashMap<>();

    /** Refuses a component with faults in its declaration, and names them all. */
    public Declaration(Component component) {
        this.component = component;
        states().forEach(state -> stateOfDerivative.put(state.derivative(), state));
        List<String> faults = new ArrayList<>();
        if (!IDENTIFIER.matcher(component.name()).matches()) {
            faults.add("its name is not a C identifier");
        }
        Map<Integer, String> owners = new HashMap<>(Map.of(Instance.TIME_REFERENCE, "time"));
        for (Variable<?> variable : variables()) {
            String owner = owners.putIfAbsent(variable.valueReference(), variable.name());
            if (owner != null || variable.name().equals("time")) {
                faults.add(variable.name() + " has the name or the value reference of "
                        + (owner != null ? owner : "time"));
            }
            findFaults(variable, faults);
        }
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(component.name() + ": " + String.join("; ", faults));
        }
    }

    private void findFaults(Variable<?> variable, List<String> faults) {
        if (!stateOfDerivative.containsKey(variable)
                && !IDENTIFIER.matcher(variable.name()).matches()) {
            faults.add("\"" + variable.name() + "\" is not an identifier");
        }
        if (variable.description().isBlank()) {
            faults.add(variable.name() + " has no description");
        }
        for (Variable<?> known : variable.dependencies()) {
            if (known.causality() != Causality.INPUT && !(known instanceof State)) {
                faults.add(variable.name() + " depends on " + known.name() + ", which is neither an input nor a state");
            }
        }
        for (Prerequisite prerequisite : variable.prerequisites()) {
            prerequisite.alternatives().forEach(alternative -> findFaults(variable, alternative, faults));
        }
        if (variable.causality().isSettable()) {
            try {
                variable.check(variable.number());
            } catch (IllegalArgumentException outOfRange) {
                faults.add("the start value of " + outOfRange.getMessage());
            }
        }
    }

    private void findFaults(Variable<?> variable, Prerequisite.Alternative alternative, List<String> faults) {
        Variable<?> parameter = alternative.parameter();
        String subject = variable.name() + " has a prerequisite on " + parameter.name();
        boolean isRealInput = parameter instanceof Real && parameter.causality() == Causality.INPUT;
        if ((parameter.causality() != Causality.PARAMETER && !isRealInput)
                || !variables().contains(parameter)) {
            faults.add(subject + ", which is not a parameter of this component");
        } else if (parameter.equals(variable)) {
            faults.add(subject + ", which is itself");
        } else if (alternative.literals().isEmpty()) {
            faults.add(subject + " that names no item");
        }
    }

    public Component component() {
        return component;
    }

    List<Variable<?>> variables() {
        return component.declarations().variables();
    }

    List<Variable<?>> variables(Causality causality) {
        return variables().stream()
                .filter(variable -> variable.causality() == causality)
                .toList();
    }

    List<State> states() {
        return component.declarations().states();
    }

    boolean isDerivative(Variable<?> variable) {
        return stateOfDerivative.containsKey(variable);
    }

    /** The state that a derivative belongs to, or for any other real, itself. */
    Real integral(Real variable) {
        State state = stateOfDerivative.get(variable);
        return state != null ? state : variable;
    }

    /** The unit's symbol, empty for a pure number. */
    String unit(Real variable) {
        String symbol = integral(variable).unit().symbol();
        if (!isDerivative(variable)) {
            return symbol;
        }
        if (symbol.isEmpty()) {
            return "1/s";
        }
        if (symbol.endsWith("/s")) {
            return symbol + "2";
        }
        return symbol.contains("/") ? "(" + symbol + ")/s" : symbol + "/s";
    }

    static String causality(Variable<?> variable) {
        return switch (variable.causality()) {
            case PARAMETER -> "parameter";
            case CALCULATED_PARAMETER -> "calculatedParameter";
            case INPUT -> "input";
            case OUTPUT -> "output";
            case LOCAL -> "local";
        };
    }

    String variability(Variable<?> variable) {
        return switch (variable.causality()) {
            case PARAMETER -> variable.isTunable() ? "tunable" : "fixed";
            case CALCULATED_PARAMETER -> variables().stream().anyMatch(Variable::isTunable) ? "tunable" : "fixed";
            case INPUT, OUTPUT, LOCAL -> variable.isContinuous() ? "continuous" : "discrete";
        };
    }

    /** The start value as XML has it. */
    static String start(Variable<?> variable) {
        if (variable instanceof Real real) {
            return XmlNumbers.text(real.start());
        } else if (variable instanceof Whole whole) {
            return Integer.toString(whole.start());
        } else if (variable instanceof Flag flag) {
            return Boolean.toString(flag.start());
        } else if (variable instanceof Choice<?> choice) {
            return Integer.toString(choice.start());
        }
        return ((Text) variable).start();
    }

    /** What initialisation works out, in the order of the declarations. */
    List<Variable<?>> initialUnknowns() {
        return variables().stream()
                .filter(variable -> variable.causality() == Causality.OUTPUT
                        || variable.causality() == Causality.CALCULATED_PARAMETER
                        || variable instanceof State
                        || isDerivative(variable))
                .toList();
    }
}
