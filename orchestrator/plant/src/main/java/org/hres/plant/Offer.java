package org.hres.plant;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.hres.system.Member;
import org.hres.system.Port;

/**
 * The ports through which a source, a store, a group or a junction of them meets its controller.
 *
 * @param capacity of its stores, in J
 */
record Offer(Map<Offer.Line, Port> ports, double capacity) {
    /** The lines between a member and its controller, with their names on a Junction. */
    enum Line {
        AVAILABLE("availablePower", true),
        CHARGE("availableChargePower", true),
        DISCHARGE("availableDischargePower", true),
        STATE_OF_CHARGE("stateOfCharge", true),
        LIMIT("powerLimit", false),
        DEMAND("powerDemand", false),
        SCHEDULE("scheduledPower", false);

        final String variable;
        final boolean upward;

        Line(String variable, boolean upward) {
            this.variable = variable;
            this.upward = upward;
        }
    }

    static final Offer NONE = new Offer(Map.of(), 0);

    /** The given lines of a member that names them as a Junction does. */
    static Offer of(Member member, double capacity, Line... lines) {
        Offer offer = new Offer(Map.of(), capacity);
        for (Line line : lines) {
            offer = offer.with(line, member.port(line.variable));
        }
        return offer;
    }

    Offer with(Line line, Optional<Port> port) {
        Map<Line, Port> all = new EnumMap<>(Line.class);
        all.putAll(ports);
        port.ifPresent(present -> all.put(line, present));
        return new Offer(all, capacity);
    }

    /** Only some of the lines. */
    Offer part(Line... lines) {
        Offer offer = new Offer(Map.of(), capacity);
        for (Line line : lines) {
            offer = offer.with(line, port(line));
        }
        return offer;
    }

    Optional<Port> port(Line line) {
        return Optional.ofNullable(ports.get(line));
    }

    /** Wires a line to the controller's port for it. */
    void connect(Draft draft, Line line, Optional<Port> controller) {
        if (line.upward) {
            draft.wire(port(line), controller);
        } else {
            draft.wire(controller, port(line));
        }
    }
}
