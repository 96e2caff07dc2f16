package org.hres.fmi.bridge;

import java.util.BitSet;
import org.hres.fmi.runtime.Instance;

/** An instance, with what the bridge keeps for it. */
final class Hosted {
    private static final Handles<Hosted> ALL = new Handles<>("instance");

    final Instance instance;

    /** Long enough for the states and for the event indicators. */
    final double[] vector;

    /** The handles of the saved states that it made, which end with it. */
    final BitSet savedStates = new BitSet();

    private Hosted(Instance instance) {
        this.instance = instance;
        int states = instance.modelExchange().stateCount();
        vector = new double[Math.max(states, instance.modelExchange().indicatorCount())];
    }

    static int add(Instance instance) {
        return ALL.add(new Hosted(instance));
    }

    static Hosted get(int handle) {
        return ALL.get(handle);
    }

    static Instance instance(int handle) {
        return get(handle).instance;
    }

    static void remove(int handle) {
        ALL.remove(handle);
    }
}
