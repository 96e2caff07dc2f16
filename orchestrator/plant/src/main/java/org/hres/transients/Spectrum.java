package org.hres.transients;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.hres.report.Trace;

/** The one-sided power spectral density by Welch's method: half-overlapping Hann windows, each less its mean. */
final class Spectrum {
    /** In s; a window is at least this long, if the series is. */
    private static final double WINDOW = 40;

    private static final int MOST_SAMPLES = 1 << 17;

    /** In Hz, beyond which phasor models say nothing. */
    private static final double HIGHEST_FREQUENCY = 25;

    private final double interval;
    private final double[] ring;
    private final double[] sums;
    private double[] hann = {};
    private long samples;
    private long windows;

    /** Takes the time between samples in s. */
    Spectrum(double interval) {
        this.interval = interval;
        ring = new double[2 * Integer.highestOneBit((int) Math.min(MOST_SAMPLES - 1, WINDOW / interval))];
        sums = new double[(int) Math.min(ring.length / 2.0 - 1, HIGHEST_FREQUENCY * ring.length * interval)];
    }

    void add(double value) {
        ring[place(samples++)] = value;
        if (endsAWindow()) {
            addWindow(sums);
            windows++;
        }
    }

    /** The density over the frequency in Hz. One more window ends with the series, so that no sample is left out. */
    Trace density() {
        double[] density = sums.clone();
        long count = windows;
        if (!endsAWindow()) {
            addWindow(density);
            count++;
        }
        double[] frequencies = new double[density.length];
        for (int i = 0; i < density.length; i++) {
            frequencies[i] = (i + 1) / (ring.length * interval);
            density[i] /= (double) count;
        }
        return new Trace(frequencies, density);
    }

    private boolean endsAWindow() {
        return samples >= ring.length && (samples & (ring.length / 2 - 1)) == 0;
    }

    private int place(long sample) {
        return (int) (sample & (ring.length - 1));
    }

    /** A series shorter than the ring is padded with zeros. */
    private void addWindow(double[] into) {
        int length = (int) Math.min(samples, ring.length);
        if (hann.length != length) {
            hann = new double[length];
            for (int i = 0; i < length; i++) {
                hann[i] = 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length);
            }
        }
        double mean = 0;
        for (int i = 0; i < length; i++) {
            mean += ring[i];
        }
        mean /= length;
        double[][] parts = new double[2][ring.length];
        double weight = 0;
        for (int i = 0; i < length; i++) {
            parts[0][i] = hann[i] * (ring[place(samples - length + i)] - mean);
            weight += hann[i] * hann[i];
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 1; i <= into.length; i++) {
            into[i - 1] += 2 * interval * (parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i]) / weight;
        }
    }
}
