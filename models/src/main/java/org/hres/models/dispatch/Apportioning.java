package org.hres.models.dispatch;

import org.hres.models.numerics.Limits;

/**
 * Splits an amount among several members. Each in turn shares with the sum of all that follow it, by the rules of
 * {@link Sharing}. The arrays may be longer than the count, so that splitting allocates nothing.
 */
public final class Apportioning {
    private Apportioning() {}

    /** The sum of the first values, from the last of them back. */
    public static double sum(double[] values, int count) {
        double sum = values[count - 1];
        for (int k = count - 2; k >= 0; k--) {
            sum = values[k] + sum;
        }
        return sum;
    }

    /** Each source's part of a limit on their sum, from what each has available. */
    public static void limit(double limit, double[] available, int count, double[] parts) {
        sumsFromEach(available, count, parts);
        double left = limit;
        for (int k = 0; k < count - 1; k++) {
            double rest = parts[k + 1];
            double room = Sharing.room(left, available[k], rest);
            parts[k] = Sharing.limit(room, available[k], rest);
            left = Sharing.limit(room, rest, available[k]);
        }
        parts[count - 1] = left;
    }

    /** Each store's part of a demand, discharge positive, in proportion to what it has available in that direction. */
    public static void demand(double demand, double[] charge, double[] discharge, int count, double[] parts) {
        double[] available = demand >= 0 ? discharge : charge;
        sumsFromEach(available, count, parts);
        double left = Math.abs(demand);
        for (int k = 0; k < count - 1; k++) {
            double total = parts[k];
            parts[k] = Sharing.proportion(left, available[k], total);
            left = Sharing.proportion(left, parts[k + 1], total);
        }
        parts[count - 1] = left;
        for (int k = 0; demand < 0 && k < count; k++) {
            parts[k] = 0 - parts[k];
        }
    }

    /** The stores' states of charge, weighted by their capacities. */
    public static double stateOfCharge(double[] states, double[] capacities, int count) {
        double mean = states[count - 1];
        double capacity = capacities[count - 1];
        for (int k = count - 2; k >= 0; k--) {
            capacity = capacities[k] + capacity;
            double weight = capacity > 0 ? capacities[k] / capacity : 0.5;
            mean = Limits.clamp(weight * states[k] + (1 - weight) * mean, 0, 1);
        }
        return mean;
    }

    /** Gives each member the sum of its own value and all that follow it. */
    private static void sumsFromEach(double[] values, int count, double[] sums) {
        sums[count - 1] = values[count - 1];
        for (int k = count - 2; k >= 0; k--) {
            sums[k] = values[k] + sums[k + 1];
        }
    }
}
