package org.hres.plant;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hres.roles.RolePort;
import org.hres.system.Port;

/**
 * The ports by which a member, or a Junction of members, meets what commands or sums it.
 *
 * @param capacity of its stores, in J
 */
record PortBundle(Map<Line, Port> ports, double capacity) {
    static final PortBundle NONE = new PortBundle(Map.of(), 0);

    static PortBundle ofSource(PlantMember source) {
        return NONE.with(Line.AVAILABLE, source.port(RolePort.AVAILABLE_POWER))
                .with(Line.LIMIT, source.port(RolePort.POWER_LIMIT));
    }

    /** A store that states no capacity has no weight in a joint state of charge. */
    static PortBundle ofStore(PlantMember store) {
        return new PortBundle(Map.of(), store.start(RolePort.CAPACITY).orElse(0))
                .with(Line.CHARGE, store.port(RolePort.AVAILABLE_CHARGE_POWER))
                .with(Line.DISCHARGE, store.port(RolePort.AVAILABLE_DISCHARGE_POWER))
                .with(Line.STATE_OF_CHARGE, store.port(RolePort.STATE_OF_CHARGE))
                .with(Line.DEMAND, store.port(RolePort.POWER_DEMAND));
    }

    static PortBundle ofGenerator(PlantMember generator) {
        return NONE.with(Line.GENERATOR_AVAILABLE, generator.port(RolePort.AVAILABLE_POWER))
                .with(Line.GENERATOR_MINIMUM, generator.port(RolePort.MINIMUM_POWER))
                .with(Line.GENERATOR_COMMITTED, generator.port(RolePort.COMMITTED_POWER))
                .with(Line.GENERATOR_DEMAND, generator.port(RolePort.POWER_DEMAND));
    }

    /** A group, with the bundle of its stores. */
    static PortBundle ofGroup(PlantMember group, PortBundle stores) {
        return stores.only(Set.of(Line.STATE_OF_CHARGE))
                .with(Line.AVAILABLE, group.port(RolePort.GROUP_AVAILABLE_POWER))
                .with(Line.CHARGE, group.port(RolePort.GROUP_AVAILABLE_CHARGE_POWER))
                .with(Line.DISCHARGE, group.port(RolePort.GROUP_AVAILABLE_DISCHARGE_POWER))
                .with(Line.SCHEDULE, group.port(RolePort.SCHEDULED_POWER));
    }

    /** What a member feeds into its bus. */
    static PortBundle ofTerminals(PlantMember member) {
        PortBundle active = NONE.with(Line.ACTIVE_POWER, member.port(RolePort.POWER));
        return member.has(RolePort.REACTIVE_POWER)
                ? active.with(Line.REACTIVE_POWER, member.port(RolePort.REACTIVE_POWER))
                        .with(Line.CONVERTER_RATING, member.port(RolePort.RATED_APPARENT_POWER))
                : active;
    }

    PortBundle with(Line line, Optional<Port> port) {
        Map<Line, Port> all = new EnumMap<>(Line.class);
        all.putAll(ports);
        port.ifPresent(present -> all.put(line, present));
        return new PortBundle(all, capacity);
    }

    PortBundle only(Set<Line> lines) {
        PortBundle part = new PortBundle(Map.of(), capacity);
        for (Line line : lines) {
            part = part.with(line, port(line));
        }
        return part;
    }

    Optional<Port> port(Line line) {
        return Optional.ofNullable(ports.get(line));
    }

    boolean isEmpty() {
        return ports.isEmpty();
    }

    /** Wires a line to the port for it on what commands or sums this bundle. */
    void connect(Draft draft, Line line, Optional<Port> above) {
        if (line.direction == Line.Direction.UP) {
            draft.wire(port(line), above);
        } else {
            draft.wire(above, port(line));
        }
    }
}
