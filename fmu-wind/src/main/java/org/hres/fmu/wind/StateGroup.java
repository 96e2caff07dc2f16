package org.hres.fmu.wind;

import org.hres.fmi.component.State;

/** What is done to several states at once. */
final class StateGroup {
    /** The change per second, over a state's nominal size, below which it counts as settled. */
    private static final double SETTLED = 1e-8;

    private StateGroup() {}

    static void deactivate(State[] states) {
        for (State state : states) {
            state.setActive(false);
        }
    }

    /** By the rates that were last given. */
    static boolean isSettled(State[] states) {
        for (State state : states) {
            if (!(Math.abs(state.rate()) <= SETTLED * state.nominal())) {
                return false;
            }
        }
        return true;
    }
}
