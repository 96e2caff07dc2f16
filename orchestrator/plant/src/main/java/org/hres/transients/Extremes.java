package org.hres.transients;

/** The lowest and the highest value of a series, and when each first came. */
final class Extremes {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double lowestTime;
    double highestTime;

    void add(double time, double value) {
        if (value < lowest) {
            lowest = value;
            lowestTime = time;
        }
        if (value > highest) {
            highest = value;
            highestTime = time;
        }
    }

    /** The one of larger size, with its sign. */
    double peak() {
        return highest >= -lowest ? highest : lowest;
    }

    double peakTime() {
        return highest >= -lowest ? highestTime : lowestTime;
    }
}
