package org.hres.fmi.runtime;

import org.hres.fmi.component.State;
import org.jspecify.annotations.Nullable;

/**
 * What a Runge-Kutta step holds for one state: its value at the step's start, and its rate at each stage. They are
 * chained, and not in arrays, so that a stage is one pass with no index to check.
 */
final class Stages {
    final State state;
    final @Nullable Stages next;
    double origin;
    double k1;
    double k2;
    double k3;
    double k4;
    double k5;
    double k6;

    Stages(State state, @Nullable Stages next) {
        this.state = state;
        this.next = next;
    }

    /** Takes every state of a chain back to the step's start. */
    static void rewind(@Nullable Stages first) {
        for (Stages each = first; each != null; each = each.next) {
            each.state.restore(each.origin);
        }
    }
}
