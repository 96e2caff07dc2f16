package org.hres.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.master.RunException;
import org.hres.system.Connection;
import org.hres.system.Port;

/**
 * Components and their connections as one set of equations dx/dt = f(x), with each state in units of its nominal
 * size. Connections act at once, and all that is discrete stays as it is.
 */
final class CoupledSystem {
    private static final int SWEEPS = 500;
    private static final double AT_REST = 1e-14;

    private record Wire(Real from, Real to, Connection connection) {
        /** Passes the value on, and says whether it has changed. */
        boolean pass() {
            double value = connection.factor() * from.get() + connection.offset();
            boolean changed = Math.abs(value - to.get()) > AT_REST * Math.abs(value);
            to.set(value);
            return changed;
        }
    }

    private final Map<String, Component> components;
    private final List<State> states = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();

    /** Takes components, by name, that stand at the operating point. It will move them, but for the states named as fixed. */
    CoupledSystem(Map<String, Component> components, List<Connection> connections, Set<String> fixed) {
        this.components = components;
        components.forEach((name, component) -> {
            for (State state : component.declarations().states()) {
                if (state.isActive() && !fixed.contains(name + "." + state.name())) {
                    states.add(state);
                    names.add(name + "." + state.name());
                }
            }
        });
        for (Connection connection : connections) {
            continuous(connection.from())
                    .ifPresent(from ->
                            continuous(connection.to()).ifPresent(to -> wires.add(new Wire(from, to, connection))));
        }
    }

    List<String> names() {
        return names;
    }

    double[] point() {
        return states.stream()
                .mapToDouble(state -> state.get() / state.nominal())
                .toArray();
    }

    /** The states' rates of change at a point. */
    double[] rates(double[] point) {
        for (int i = 0; i < point.length; i++) {
            states.get(i).set(point[i] * states.get(i).nominal());
        }
        settleConnections();
        components.values().forEach(Component::derivatives);
        return states.stream()
                .mapToDouble(state -> state.rate() / state.nominal())
                .toArray();
    }

    private void settleConnections() {
        String restless = "";
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            components.values().forEach(Component::outputs);
            components.values().forEach(Component::details);
            restless = "";
            for (Wire wire : wires) {
                restless = wire.pass() ? wire.connection().from().name() : restless;
            }
            if (restless.isEmpty()) {
                return;
            }
        }
        throw new RunException("the algebraic loop through " + restless + " does not settle, so it has no modes");
    }

    private Optional<Real> continuous(Port port) {
        return Optional.ofNullable(components.get(port.member())).stream()
                .flatMap(component -> component.declarations().variables().stream())
                .filter(variable -> variable.name().equals(port.variable().name()) && variable.isContinuous())
                .map(Real.class::cast)
                .findFirst();
    }
}
