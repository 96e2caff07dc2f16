package org.hres.system;

import java.util.Optional;

/**
 * A change of an input or a tunable parameter during a run. It overrides a connection or a feed from then on.
 *
 * @param step the index of the first step that sees it
 * @param value absent to hand the variable back to what drives it, or else to its start value
 * @param place where it was declared, for errors
 */
public record Event(long step, Port port, Optional<Assignment> value, String place) {
    public static Event setting(long step, Assignment value) {
        return new Event(step, value.port(), Optional.of(value), value.place());
    }

    public static Event handingBack(long step, Port port, String place) {
        return new Event(step, port, Optional.empty(), place);
    }

    public Event at(long otherStep) {
        return new Event(otherStep, port, value, place);
    }
}
