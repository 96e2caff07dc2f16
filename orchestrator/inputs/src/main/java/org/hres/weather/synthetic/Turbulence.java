package org.hres.weather.synthetic;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.hres.series.Interpolation;
import org.hres.series.Pieces;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Longitudinal turbulence at one point, with the Kaimal spectrum of IEC 61400-1: S(f) = 4 σ² (L/V) / (1 + 6 f L/V)^(5/3).
 * Each ten minutes are a sum of harmonics with random phases, so they keep their mean and have just the wanted σ.
 */
public final class Turbulence implements Overlay {
    private static final Key<Double> INTENSITY = Key.quantity(
                    "intensity", "", "The standard deviation over the mean, in each ten minutes")
            .between(0, 1);
    private static final Key<Double> LENGTH_SCALE = Key.quantity(
                    "lengthScale", "m", "The integral scale; by default that of IEC 61400-1 for the hub height")
            .positive();

    /** The keys that say how strong it is. */
    public static final Section STRENGTH = Section.of(INTENSITY, Iec.CATEGORY);

    public static final Key<Setting> KEY =
            Key.section("turbulence", STRENGTH.and(LENGTH_SCALE), "Kaimal turbulence on top of the wind");

    private static final double PERIOD = 600;
    private static final int FINE_SAMPLES = 8192;
    /** Enough for steps of 10 s and more, which average the faster harmonics away. */
    private static final int COARSE_SAMPLES = 512;

    private final DoubleUnaryOperator deviation;
    private final double lengthScale;

    /** For a hub height in m. */
    public Turbulence(Setting setting, double hubHeight) {
        deviation = deviation(setting);
        lengthScale = setting.find(LENGTH_SCALE).orElse(8.1 * Iec.scaleParameter(hubHeight));
    }

    /** The standard deviation over the mean wind, both in m/s, that the keys of {@link #STRENGTH} give. */
    public static DoubleUnaryOperator deviation(Setting setting) {
        Iec.requireEither(setting, INTENSITY);
        if (setting.has(INTENSITY)) {
            double intensity = setting.get(INTENSITY);
            return speed -> intensity * speed;
        }
        Iec.Category category = setting.get(Iec.CATEGORY);
        return speed -> Iec.deviation(category, speed);
    }

    @Override
    public Signal over(Signal base, DrawSettings run) {
        return Pieces.regular(PERIOD, 0, number -> new Period(base, run, number));
    }

    /** Ten minutes, which are worked out only if a part of them is asked for. */
    private final class Period implements Signal {
        private final Signal base;
        private final DrawSettings run;
        private final long number;
        private @Nullable Signal fluctuation;

        Period(Signal base, DrawSettings run, long number) {
            this.base = base;
            this.run = run;
            this.number = number;
        }

        @Override
        public double mean(double from, double to) {
            if (to - from >= PERIOD) {
                return base.mean(from, to);
            }
            if (fluctuation == null) {
                double start = number * PERIOD;
                int size = run.step() < 10 ? FINE_SAMPLES : COARSE_SAMPLES;
                double speed = base.mean(start, start + PERIOD);
                fluctuation = speed > 0
                        ? fromZeroCrossing(
                                harmonics(speed, size, run.random(DrawSettings.Stream.TURBULENCE, number)), start)
                        : Signal.constant(0);
            }
            return Math.max(0, base.mean(from, to) + fluctuation.mean(from, to));
        }
    }

    private double[] harmonics(double speed, int size, RandomGenerator random) {
        double sigma = deviation.applyAsDouble(speed);
        double above = varianceAbove(0.5, speed);
        double total = above - varianceAbove(FINE_SAMPLES / 2.0 - 0.5, speed);
        double[][] spectrum = new double[2][size];
        for (int k = 1; k < size / 2; k++) {
            double next = varianceAbove(k + 0.5, speed);
            double amplitude = sigma * Math.sqrt(2 * (above - next) / total);
            double phase = 2 * Math.PI * random.nextDouble();
            spectrum[0][k] = amplitude * StrictMath.cos(phase);
            spectrum[1][k] = amplitude * StrictMath.sin(phase);
            above = next;
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return spectrum[0];
    }

    /** The integral of S/σ² from a harmonic's frequency upward. */
    private double varianceAbove(double harmonic, double speed) {
        return StrictMath.pow(1 + 6 * harmonic / PERIOD * lengthScale / speed, -2.0 / 3);
    }

    /** Turns a periodic series so that it starts and ends at zero. Periods then join, and a run starts at the mean. */
    private static Signal fromZeroCrossing(double[] series, double start) {
        int size = series.length;
        int first = 1;
        while (first < size - 1 && series[first - 1] * series[first] > 0) {
            first++;
        }
        double rise = series[first] - series[first - 1];
        double lead = rise == 0 ? 0 : series[first] / rise;
        double[] times = new double[size + 2];
        double[] values = new double[size + 2];
        for (int i = 0; i < size; i++) {
            times[i + 1] = start + (lead + i) * PERIOD / size;
            values[i + 1] = series[(first + i) % size];
        }
        times[0] = start;
        times[size + 1] = start + PERIOD;
        return new Samples(times, values, Interpolation.LINEAR);
    }
}
