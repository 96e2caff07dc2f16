package org.hres.system;

import java.util.List;
import java.util.Optional;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.InputException;
import org.hres.input.Suggestions;

/**
 * One named instance of an FMU in a system.
 *
 * @param role the built-in type that it is wired and metered as in a plant, or empty
 * @param parameters set in this order before initialisation; the start values of inputs too
 * @param place where it was declared, for errors
 */
public record Member(
        String name,
        FmuSource source,
        ModelDescription description,
        String role,
        List<Assignment> parameters,
        Pace pace,
        String place) {

    /**
     * How a member's steps relate to the system's. At most one of the two counts is above 1.
     *
     * @param multiple the system's steps in one of the member's
     * @param divisor the member's steps in one of the system's
     * @param looksAhead whether it is a source whose {@code availablePower} is taken as the mean of a trial step with
     *     no {@code powerLimit}; the step is repeated from its saved state if the limit then binds
     */
    public record Pace(int multiple, int divisor, boolean looksAhead) {
        /** In step with the system. */
        public static final Pace COMMON = new Pace(1, 1, false);
    }

    /** The port for a variable, if the FMU has it. */
    public Optional<Port> port(String variable) {
        return description.find(variable).map(found -> new Port(name, found));
    }

    /** The port for a variable that a user named. */
    public Port require(String variable, Port.Use use, String where) {
        Optional<Port> port = port(variable);
        if (port.isPresent() && use.suits(port.get().variable())) {
            return port.get();
        }
        List<String> known = description.variables().values().stream()
                .filter(use::suits)
                .map(ModelVariable::name)
                .toList();
        String hint = port.isPresent() ? "" : Suggestions.hint(variable, known);
        throw new InputException(
                where, name + "." + variable + " is not " + use.kind() + " of " + description.modelName() + hint);
    }

    /** The value that a numeric variable starts with: the last one assigned, or else the FMU's own. */
    public Optional<Double> startValue(String variable) {
        for (int i = parameters.size() - 1; i >= 0; i--) {
            if (parameters.get(i).port().variable().name().equals(variable)) {
                return Optional.of(parameters.get(i).number());
            }
        }
        return description.find(variable).map(ModelVariable::start).map(start -> switch (start) {
            case "true" -> 1.0;
            case "false" -> 0.0;
            default -> Double.parseDouble(start.replace("INF", "Infinity"));
        });
    }

    public Member withParameters(List<Assignment> newParameters) {
        return new Member(name, source, description, role, List.copyOf(newParameters), pace, place);
    }

    public Member withPace(Pace newPace) {
        return new Member(name, source, description, role, parameters, newPace, place);
    }
}
