package org.hres.fmi.exchange;

import org.hres.fmi.importer.FmuException;

/** How an importer tells times and events apart. */
public final class Instants {
    /** The rounds that one event may take, and the events that one instant may hold. */
    public static final int MAXIMUM_ROUNDS = 1000;

    /** Events this many resolutions apart, or less, count as the same instant when looking for chatter. */
    private static final double CHATTER_GAP = 1000;

    private Instants() {}

    /** How far apart two instants near this time may be, in s, and still be the same one. */
    public static double resolution(double time) {
        return Math.max(1e-13, 8 * Math.ulp(time));
    }

    /** Counts the events that crowd one instant, given the times in s of the last two, and refuses too many. */
    public static int crowding(int soFar, double before, double after) {
        int crowded = after - before > CHATTER_GAP * resolution(after) ? 0 : soFar + 1;
        if (crowded > MAXIMUM_ROUNDS) {
            throw new FmuException("the FMU chatters: " + MAXIMUM_ROUNDS + " events at t = " + before + " s");
        }
        return crowded;
    }
}
