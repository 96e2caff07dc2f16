package org.hres.fmi.component;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What an unknown of the model structure depends on. A list may hold more than the chosen model needs, and never less.
 *
 * @param variables inputs and states
 */
public record Knowns(Set<Variable<?>> variables, boolean time) {
    /** After initialisation: for an output, a derivative or an event indicator. */
    public static Knowns of(Component component, Variable<?> unknown) {
        if (unknown.causality() == Causality.OUTPUT || !unknown.dependencies().isEmpty()) {
            return new Knowns(
                    Set.copyOf(unknown.dependencies()), unknown instanceof Real real && real.isFollowingTime());
        }
        Set<Variable<?>> all = inputs(component);
        all.addAll(component.declarations().states());
        return new Knowns(all, true);
    }

    /** In Initialization Mode, where the states follow the inputs, and timers the start time. */
    public static Knowns atStart(Component component, Variable<?> unknown) {
        if (unknown instanceof State state) {
            return new Knowns(Set.copyOf(state.startInputs()), false);
        } else if (unknown.causality() == Causality.CALCULATED_PARAMETER) {
            return new Knowns(Set.of(), false);
        } else if (unknown.causality() != Causality.OUTPUT) {
            return new Knowns(inputs(component), true);
        }
        Set<Variable<?>> inputs = new HashSet<>();
        for (Variable<?> known : unknown.dependencies()) {
            inputs.addAll(known instanceof State state ? state.startInputs() : List.of(known));
        }
        return new Knowns(inputs, true);
    }

    private static Set<Variable<?>> inputs(Component component) {
        return component.declarations().variables().stream()
                .filter(variable -> variable.causality() == Causality.INPUT)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
