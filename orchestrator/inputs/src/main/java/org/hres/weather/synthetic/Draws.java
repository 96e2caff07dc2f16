package org.hres.weather.synthetic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.hres.series.Interpolation;
import org.hres.series.Pieces;
import org.hres.series.Samples;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Setting;

/**
 * Random values that each last one interval. With a correlation time they are the quantiles of a first-order
 * autoregressive normal process, which leaves their distribution as it is.
 */
final class Draws {
    static final Key<Double> INTERVAL = Key.quantity(
                    "interval",
                    "s",
                    "How long each draw lasts; by default the time step, or 1/1000 of correlationTime if that is longer")
            .positive();
    static final Key<Double> CORRELATION_TIME = Key.quantity(
                    "correlationTime",
                    "s",
                    "The lag at which the autocorrelation is about 1/e; 0 for independent draws")
            .nonNegative()
            .orElse("0");

    private static final int SHORTEST_BLOCK = 256;
    private static final int LONGEST_BLOCK = 1_000_000;
    /** Correlation times after which the process has forgotten its start, to 2e-9. */
    private static final int MEMORY = 20;

    private final Setting setting;
    private final double statedInterval;
    private final double correlationTime;
    private final DrawSettings.Stream stream;
    private final DoubleUnaryOperator quantile;
    private final RecentBlocks recent = new RecentBlocks();

    /** Takes the distribution's inverse. */
    Draws(Setting setting, DrawSettings.Stream stream, DoubleUnaryOperator quantile) {
        this.quantile = quantile;
        this.setting = setting;
        this.statedInterval = setting.find(INTERVAL).orElse(0.0);
        this.correlationTime = setting.get(CORRELATION_TIME);
        this.stream = stream;
    }

    /**
     * The draws as a signal.
     *
     * @param shape what becomes of each block of draws
     */
    Signal signal(DrawSettings run, Function<Samples, Signal> shape) {
        double interval = statedInterval > 0 ? statedInterval : Math.max(run.step(), correlationTime / 1000);
        if (MEMORY * correlationTime / interval > LONGEST_BLOCK || run.step() / interval > LONGEST_BLOCK) {
            throw setting.error(
                    "needs a longer interval: at least 1/50,000 of correlationTime, and a millionth of a step");
        }
        int size = Math.max(SHORTEST_BLOCK, (int) (MEMORY * correlationTime / interval));
        return Pieces.regular(size * interval, 0, block -> {
            double[] values = recent.get(new RecentBlocks.Name(run.seed(), interval, block), size, () -> {
                double[] drawn = probabilities(run, block, size, Math.exp(-interval / correlationTime));
                Arrays.setAll(drawn, i -> quantile.applyAsDouble(drawn[i]));
                return drawn;
            });
            double[] times = new double[size];
            for (int i = 0; i < size; i++) {
                times[i] = (block * size + i) * interval;
            }
            return shape.apply(new Samples(times, values, Interpolation.HOLD));
        });
    }

    private double[] probabilities(DrawSettings run, long block, int size, double correlation) {
        double[] values = new double[size];
        if (correlation == 0) {
            RandomGenerator random = run.random(stream, block);
            for (int i = 0; i < size; i++) {
                values[i] = random.nextDouble();
            }
            return values;
        }
        double innovation = Math.sqrt(1 - correlation * correlation);
        double score = 0;
        // The block before is run through as well, so that this one carries on from it.
        for (long number = block - 1; number <= block; number++) {
            RandomGenerator random = run.random(stream, number);
            for (int i = 0; i < size; i++) {
                score = correlation * score + innovation * random.nextGaussian();
                values[i] = score;
            }
        }
        for (int i = 0; i < size; i++) {
            values[i] = Math.min(Erf.erfc(-values[i] / Math.sqrt(2)) / 2, Math.nextDown(1.0));
        }
        return values;
    }
}
