package org.hres.fmu.storage;

import org.hres.fmi.runtime.Bench;

/** Stores and quantities that the tests share. */
final class Stores {
    static final double HOUR = 3600;
    static final double KILOWATT_HOUR = 3.6e6;
    static final double CAPACITY = 1500 * KILOWATT_HOUR;

    private Stores() {}

    static Bench energy() {
        return new Bench(new Storage());
    }

    static Bench circuit() {
        return of("equivalentCircuit");
    }

    static Bench of(String model) {
        return new Bench(new Storage()).set("model", model);
    }

    /** Energy out plus losses plus the rise of the content, in J: zero if energy is conserved. */
    static double residual(Bench store, double initialEnergy) {
        return store.get("energy") + store.get("lossEnergy") + (store.get("storedEnergy") - initialEnergy);
    }

    static double throughput(Bench store) {
        return store.get("chargedEnergy") + store.get("dischargedEnergy");
    }
}
