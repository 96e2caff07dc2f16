package org.hres.plant;

import java.util.Set;

/** One value that passes between members and what commands or sums them. Each has ports of its own on a Junction. */
enum Line {
    AVAILABLE("availablePower", Direction.UP),
    CHARGE("availableChargePower", Direction.UP),
    DISCHARGE("availableDischargePower", Direction.UP),
    STATE_OF_CHARGE("stateOfCharge", Direction.UP),
    LIMIT("powerLimit", Direction.DOWN),
    DEMAND("powerDemand", Direction.DOWN),
    SCHEDULE("scheduledPower", Direction.DOWN),
    GENERATOR_AVAILABLE("availableGeneratorPower", Direction.UP),
    GENERATOR_MINIMUM("minimumGeneratorPower", Direction.UP),
    GENERATOR_COMMITTED("committedGeneratorPower", Direction.UP),
    GENERATOR_DEMAND("generatorPowerDemand", Direction.DOWN),
    ACTIVE_POWER("activePower", Direction.UP),
    REACTIVE_POWER("reactivePower", Direction.UP),
    CONVERTER_RATING("ratedApparentPower", Direction.UP);

    enum Direction {
        /** From the members. */
        UP,
        /** To them. */
        DOWN
    }

    static final Set<Line> OF_SOURCE = Set.of(AVAILABLE, LIMIT);
    static final Set<Line> OF_STORE = Set.of(CHARGE, DISCHARGE, STATE_OF_CHARGE, DEMAND);

    /** The Junction's port for all its members. With a number after it, the port for one of them. */
    final String onJunction;

    final Direction direction;

    Line(String onJunction, Direction direction) {
        this.onJunction = onJunction;
        this.direction = direction;
    }
}
