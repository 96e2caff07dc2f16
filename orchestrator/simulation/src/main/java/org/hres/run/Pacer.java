package org.hres.run;

import java.util.concurrent.locks.LockSupport;

/** Holds a run to the clock. It aims at absolute times, so a late step is caught up and never adds up. */
final class Pacer {
    private static final long LONGEST_NAP_NANOS = 50_000_000;

    private final double factor;
    private final double origin;
    private final long originNanos = System.nanoTime();
    private double largestLag;

    /** The origin is the simulated time now, in s. */
    Pacer(double factor, double origin) {
        this.factor = factor;
        this.origin = origin;
    }

    /** Waits until the clock has reached a simulated time in s. */
    void await(double time, Monitor monitor) {
        double due = (time - origin) / factor * 1e9;
        double ahead = due - (double) (System.nanoTime() - originNanos);
        largestLag = Math.max(largestLag, -ahead / 1e9);
        while (ahead > 0 && !monitor.isCancelled()) {
            LockSupport.parkNanos((long) Math.min(ahead, LONGEST_NAP_NANOS));
            ahead = due - (double) (System.nanoTime() - originNanos);
        }
    }

    /** The most, in s of the clock, that a step ended late. */
    double largestLag() {
        return largestLag;
    }
}
