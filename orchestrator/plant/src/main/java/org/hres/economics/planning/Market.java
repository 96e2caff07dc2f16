package org.hres.economics.planning;

import org.hres.models.dispatch.GridLimits;

/** The grid connection, and each step's mean prices per J. */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record Market(GridLimits grid, double[] exportPrice, double[] importPrice) {
    /** The size of the largest price from one step to before another; 1 if all are zero. */
    double largestPrice(int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Math.max(Math.abs(exportPrice[i]), Math.abs(importPrice[i])));
        }
        return largest > 0 ? largest : 1;
    }
}
