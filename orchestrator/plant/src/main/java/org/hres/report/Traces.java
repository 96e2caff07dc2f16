package org.hres.report;

import java.util.Arrays;

/**
 * Thins rows of any number to a bounded number of points. Rows are taken in groups, and each column keeps a group's
 * lowest and highest value in the order that they came, so no peak is lost. Groups start as two rows, which loses
 * nothing, and double whenever the store is full.
 */
final class Traces {
    /** By column, then by point. Time ascends, so its two points are a group's first and last. */
    private final double[][] points;

    private final double[] low;
    private final double[] high;
    private final boolean[] highIsLater;
    private long groupSize = 2;
    private long inGroup;
    private int filled;

    Traces(int columns, int capacity) {
        points = new double[columns][capacity / 4 * 4];
        low = new double[columns];
        high = new double[columns];
        highIsLater = new boolean[columns];
        openGroup();
    }

    void add(double[] row) {
        if (filled == points[0].length) {
            halve();
        }
        for (int i = 0; i < low.length; i++) {
            double value = row[i];
            if (value < low[i]) {
                low[i] = value;
                highIsLater[i] = false;
            }
            if (value > high[i]) {
                high[i] = value;
                highIsLater[i] = true;
            }
        }
        if (++inGroup == groupSize) {
            for (int i = 0; i < low.length; i++) {
                storeGroup(i);
            }
            filled += 2;
            openGroup();
        }
    }

    /** How many rows two points stand for. */
    long groupSize() {
        return groupSize;
    }

    /** A column's points so far. */
    double[] column(int column) {
        if (inGroup > 0) {
            storeGroup(column);
        }
        return Arrays.copyOf(points[column], filled + (int) Math.min(inGroup, 2));
    }

    private void openGroup() {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        inGroup = 0;
    }

    private void storeGroup(int column) {
        boolean empty = low[column] > high[column];
        points[column][filled] = empty ? Double.NaN : highIsLater[column] ? low[column] : high[column];
        points[column][filled + 1] = empty ? Double.NaN : highIsLater[column] ? high[column] : low[column];
    }

    private void halve() {
        for (double[] values : points) {
            for (int from = 0; from < filled; from += 4) {
                int lowest = from;
                int highest = from;
                for (int i = from + 1; i < from + 4; i++) {
                    lowest = values[i] < values[lowest] || Double.isNaN(values[lowest]) ? i : lowest;
                    highest = values[i] > values[highest] || Double.isNaN(values[highest]) ? i : highest;
                }
                double first = values[Math.min(lowest, highest)];
                values[from / 2 + 1] = values[Math.max(lowest, highest)];
                values[from / 2] = first;
            }
        }
        filled /= 2;
        groupSize *= 2;
    }
}
