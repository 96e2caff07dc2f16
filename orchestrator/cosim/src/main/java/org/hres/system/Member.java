package org.hres.system;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.input.InputException;
import org.hres.input.Suggestions;

/**
 * One named instance of an FMU in a system.
 *
 * @param parameters set in this order before initialisation; the start values of inputs too
 * @param lookAhead its ports for a trial of each step, if it takes one
 * @param place where it was declared, for errors
 */
public record Member(
        String name,
        FmuSource source,
        ModelDescription description,
        List<Assignment> parameters,
        Pace pace,
        Optional<LookAheadPorts> lookAhead,
        String place) {
    /** One with the FMU's own start values. */
    public Member(String name, FmuSource source, ModelDescription description, Pace pace, String place) {
        this(name, source, description, List.of(), pace, Optional.empty(), place);
    }

    /**
     * How a member's steps relate to the system's. At most one of the two counts is above 1.
     *
     * @param multiple the system's steps in one of the member's
     * @param divisor the member's steps in one of the system's
     */
    public record Pace(int multiple, int divisor) {
        /** In step with the system. */
        public static final Pace COMMON = new Pace(1, 1);
    }

    /** The port for a variable, if the FMU has it. */
    public Optional<Port> port(String variable) {
        return description.find(variable).map(found -> new Port(name, found));
    }

    /** The port for a variable that a user named. */
    public Port require(String variable, Port.Use use, String where) {
        return require(variable, use, where, List.of());
    }

    /** The same, where some other names may stand too, and so be suggested. */
    public Port require(String variable, Port.Use use, String where, List<String> others) {
        Optional<Port> port = port(variable);
        if (port.isPresent() && use.suits(port.get().variable())) {
            return port.get();
        }
        List<String> known = Stream.concat(
                        description.variables().values().stream()
                                .filter(use::suits)
                                .map(ModelVariable::name),
                        others.stream())
                .toList();
        String hint = port.isEmpty() || (use == Port.Use.START && Suggestions.isSynonym(variable, known))
                ? Suggestions.hint(variable, known)
                : "";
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

    /** The same for a variable of any type, as a value that can be set again. */
    public Assignment startAssignment(Port port, String where) {
        String variable = port.variable().name();
        if (port.variable().type().isNumeric()) {
            return Assignment.of(port, startValue(variable).orElseThrow(), where);
        }
        return parameters.stream()
                .filter(given -> given.port().variable().name().equals(variable))
                .reduce((earlier, later) -> later)
                .orElse(Assignment.of(
                        port, Objects.requireNonNullElse(port.variable().start(), ""), where));
    }

    public Member withParameters(List<Assignment> newParameters) {
        return new Member(name, source, description, List.copyOf(newParameters), pace, lookAhead, place);
    }

    public Member withLookAhead(LookAheadPorts ports) {
        return new Member(name, source, description, parameters, pace, Optional.of(ports), place);
    }

    public Member withSource(FmuSource newSource) {
        return new Member(name, newSource, description, parameters, pace, lookAhead, place);
    }
}
