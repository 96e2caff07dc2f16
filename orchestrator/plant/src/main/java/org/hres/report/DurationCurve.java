package org.hres.report;

import java.util.Arrays;

/**
 * For how long each power is reached or passed. It is a histogram whose range doubles as needed, so a bin is narrower
 * than 0.2 % of the peak. A bin is drawn at its mean, which keeps a plateau at its level and the area at the energy.
 */
final class DurationCurve {
    private static final int HALF = 1024;

    private double[] seconds = new double[2 * HALF];
    private double[] joules = new double[2 * HALF];

    /** A power of two. */
    private double binsPerWatt = 0x1p30;

    void add(double power, double duration) {
        if (!Double.isFinite(power)) {
            return;
        }
        while (Math.abs(power) * binsPerWatt >= HALF) {
            seconds = merged(seconds);
            joules = merged(joules);
            binsPerWatt /= 2;
        }
        int bin = HALF + (int) Math.floor(power * binsPerWatt);
        seconds[bin] += duration;
        joules[bin] += power * duration;
    }

    /** Powers from the highest down, each holding up to its time in s. */
    Trace trace() {
        double[] times = new double[seconds.length + 1];
        double[] powers = new double[times.length];
        int count = 1;
        for (int bin = seconds.length - 1; bin >= 0; bin--) {
            if (seconds[bin] > 0) {
                times[count] = times[count - 1] + seconds[bin];
                powers[count++] = joules[bin] / seconds[bin];
            }
        }
        powers[0] = powers[1];
        return new Trace(Arrays.copyOf(times, count), Arrays.copyOf(powers, count));
    }

    private static double[] merged(double[] bins) {
        double[] wider = new double[bins.length];
        for (int bin = 0; bin < bins.length; bin++) {
            wider[(bin + HALF) / 2] += bins[bin];
        }
        return wider;
    }
}
