package org.hres.models.dispatch;

/** Splits a limit or a demand between two members in proportion to what each has available. */
public final class Sharing {
    /** The weight in the spare room of a source that has nothing, so that it is free to start. */
    private static final double IDLE_WEIGHT = 0.01;

    private Sharing() {}

    /**
     * One source's part of the room that two may fill. Each gets what it has available, if both fit, and a part of
     * what is spare; the two parts always add up to the room.
     */
    public static double limit(double room, double available, double otherAvailable) {
        double own = Math.max(0, available);
        double total = own + Math.max(0, otherAvailable);
        double spare = room - total;
        if (spare > 0) {
            return own + spare * ((own + IDLE_WEIGHT * spare) / (total + 2 * IDLE_WEIGHT * spare));
        }
        return proportion(room, own, total);
    }

    /**
     * The part of the room for the sources other than wind and PV, beside the sum of what those two have.
     *
     * @param connected whether there are any; if so, they get some spare room even while they have nothing
     */
    static double otherLimit(double room, double available, double windAndPv, boolean connected) {
        double own = Math.max(0, available);
        double total = own + windAndPv;
        double spare = room - total;
        if (spare > 0) {
            double idle = connected ? IDLE_WEIGHT * spare : 0;
            return own + spare * ((own + idle) / (total + idle + 2 * IDLE_WEIGHT * spare));
        }
        return proportion(room, own, total);
    }

    /** The room for two sources under a limit on their sum: what one consumes, the other may supply. */
    public static double room(double limit, double available, double otherAvailable) {
        double consumed = -Math.min(available, otherAvailable);
        return limit + Math.max(0, Math.min(consumed, Math.max(available, otherAvailable)));
    }

    /** One member's part of an amount, and no more than its own part of the total that is available. */
    static double proportion(double amount, double own, double total) {
        return amount >= total ? own : amount * (own / total);
    }
}
