package org.hres.series;

import org.jspecify.annotations.Nullable;

/**
 * A signal through points in order of time. Two points at one time make a jump; the first and last values last for
 * ever. The arrays are shared, not copied. An instance remembers its last place, so give each thread its own.
 */
public final class Samples implements Signal {
    private final double[] times;
    private final double[] values;
    private final boolean linear;
    private int cursor = -1;

    public Samples(double[] times, double[] values, Interpolation interpolation) {
        this.times = times;
        this.values = values;
        this.linear = interpolation == Interpolation.LINEAR;
    }

    /** Times that differ by less than this are one instant: three steps of 0.1 s end at a point at 0.3 s. */
    static double tolerance(double time) {
        return 4 * Math.ulp(time);
    }

    @Override
    public double mean(double from, double to) {
        return mean(from, to, null);
    }

    /** The product with another signal, taken between each pair of points as the product of the two means. */
    public Signal times(Signal other) {
        return (from, to) -> mean(from, to, other);
    }

    private double mean(double from, double to, @Nullable Signal factor) {
        int index = locate(from + tolerance(from));
        double last = to - tolerance(to);
        if (end(index) >= last) {
            return part(index, from, to, factor);
        }
        double first = part(index, from, end(index), factor);
        double sum = first * (end(index) - from);
        boolean level = true;
        while (end(index) < last) {
            index++;
            double end = end(index) < last ? end(index) : to;
            if (end > times[index]) {
                double value = part(index, times[index], end, factor);
                sum += value * (end - times[index]);
                level &= value == first;
            }
        }
        cursor = index;
        return level ? first : sum / (to - from);
    }

    private double end(int index) {
        return index + 1 < times.length ? times[index + 1] : Double.POSITIVE_INFINITY;
    }

    private double part(int index, double from, double to, @Nullable Signal factor) {
        double value = values[Math.max(index, 0)];
        if (linear && index >= 0 && index + 1 < times.length) {
            double share = ((from + to) / 2 - times[index]) / (times[index + 1] - times[index]);
            value += (values[index + 1] - value) * Math.max(share, 0);
        }
        return factor == null ? value : value * factor.mean(from, to);
    }

    /** The last point at or before a time; -1 before the first. */
    private int locate(double time) {
        int low = cursor;
        if (low < 0 || times[low] <= time) {
            if (time < end(low)) {
                return low;
            }
            if (time < end(low + 1)) {
                cursor = low + 1;
                return low + 1;
            }
        }
        low = -1;
        for (int high = times.length; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        cursor = low;
        return low;
    }
}
