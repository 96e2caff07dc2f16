package org.hres.transients;

import java.util.Arrays;

/**
 * Counts cycles as they come, by the three-point rainflow method of ASTM E1049, with the residue as half cycles. It
 * holds only the reversals that are still open.
 */
final class Rainflow {
    private final int[] exponents;

    /** Σ n Rᵐ for each exponent, and last Σ n. */
    private final double[] sums;

    private double[] open = new double[64];
    private int size;

    /** Takes the Wöhler exponents to sum the damage for. */
    Rainflow(int... exponents) {
        this.exponents = exponents.clone();
        sums = new double[exponents.length + 1];
    }

    /** A range that has grown to close a cycle stays closed, so the latest sample can stand in for its reversal. */
    void add(double value) {
        if (size > 0 && value == open[size - 1]) {
            return;
        }
        if (size > 1 && (value > open[size - 1]) == (open[size - 1] > open[size - 2])) {
            size--;
        } else if (size == open.length) {
            open = Arrays.copyOf(open, 2 * size);
        }
        open[size++] = value;
        while (size > 2 && range(size - 2) >= range(size - 3)) {
            if (size == 3) {
                count(sums, range(0), 0.5);
                open[0] = open[1];
                size = 2;
            } else {
                count(sums, range(size - 3), 1);
                size -= 2;
            }
            open[size - 1] = value;
        }
    }

    /** The number of cycles so far. */
    double cycles() {
        return withResidue()[exponents.length];
    }

    /** The range that does the same damage by Miner's rule in a number of cycles, for the exponent with an index. */
    double equivalentRange(int index, double cycles) {
        return Math.pow(withResidue()[index] / cycles, 1.0 / exponents[index]);
    }

    private double[] withResidue() {
        double[] all = sums.clone();
        for (int i = 0; i < size - 1; i++) {
            count(all, range(i), 0.5);
        }
        return all;
    }

    private double range(int from) {
        return Math.abs(open[from + 1] - open[from]);
    }

    private void count(double[] into, double range, double cycles) {
        for (int i = 0; i < exponents.length; i++) {
            into[i] += cycles * Math.pow(range, exponents[i]);
        }
        into[exponents.length] += cycles;
    }
}
