package org.hres.review;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.plant.Plant;
import org.hres.system.BuiltIn;
import org.hres.system.Member;
import org.hres.system.Port;

/** Says which variables of a built-in member its chosen model never reads. */
public final class UnreadVariables {
    /** Kept since a study asks in every run. Only the declarations are read, so threads may share them. */
    private static final Map<BuiltIn, Map<String, Variable<?>>> DECLARED = new ConcurrentHashMap<>();

    private final Member member;
    private final Map<String, Variable<?>> declared;
    private final Set<String> changed;

    /** Takes the member's name. */
    public UnreadVariables(Plant plant, String name) {
        member = plant.member(name).member();
        declared = member.source() instanceof BuiltIn builtIn
                ? DECLARED.computeIfAbsent(builtIn, UnreadVariables::variablesOf)
                : Map.of();
        changed = plant.system().changingPorts().stream()
                .filter(port -> port.member().equals(name))
                .map(port -> port.variable().name())
                .collect(Collectors.toSet());
    }

    /** Why a value for a port does nothing, reading on from its name; nothing if it may be read, now or after an event. */
    public Optional<String> reason(Port port) {
        return Optional.ofNullable(declared.get(port.variable().name())).stream()
                .flatMap(variable -> variable.prerequisites().stream())
                .filter(needed -> !needed.holds(this::start))
                .filter(needed -> needed.alternatives().stream()
                        .noneMatch(each -> changed.contains(each.parameter().name())))
                .findFirst()
                .map(needed ->
                        "does nothing here: it is read only with " + needed.text() + "; change that, or remove it");
    }

    private static Map<String, Variable<?>> variablesOf(BuiltIn type) {
        return type.component().declarations().variables().stream()
                .collect(Collectors.toUnmodifiableMap(Variable::name, variable -> variable));
    }

    private double start(Variable<?> variable) {
        if (variable instanceof Text) {
            return member.startAssignment(member.port(variable.name()).orElseThrow(), member.place())
                            .text()
                            .isEmpty()
                    ? 0
                    : 1;
        }
        return member.startValue(variable.name()).orElseThrow();
    }
}
