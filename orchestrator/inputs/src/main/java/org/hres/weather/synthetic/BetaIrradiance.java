package org.hres.weather.synthetic;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/**
 * Irradiance as a Beta-distributed share of a ceiling (Varetsky and Hanzelka 2016, eq. 6, with the variance where it
 * prints σ). The ceiling is a sunny day or, as in the paper, a constant.
 */
public final class BetaIrradiance implements SignalGenerator {
    private static final Key<Double> MEAN =
            Key.quantity("mean", "W/m2", "The mean irradiance in daylight").positive();
    private static final Key<Double> DEVIATION = Key.quantity(
                    "standardDeviation", "W/m2", "Its standard deviation in daylight")
            .positive();
    private static final Key<Double> MAXIMUM = Key.quantity("maximum", "W/m2", "The highest irradiance")
            .between(1, 2000)
            .orElse("1000 W/m2");
    private static final Key<Boolean> DAY_AND_NIGHT = Key.flag(
                    "dayAndNight", "Whether the draws follow the sun; if false, there is no night")
            .orElse("true");

    public static final Key<Setting> KEY = Key.section(
            "beta",
            Section.of(MEAN, DEVIATION, MAXIMUM, DAY_AND_NIGHT, SunnyDay.SUNRISE, SunnyDay.SUNSET)
                    .and(Draws.CORRELATION_TIME, Draws.INTERVAL),
            "Random irradiance from a Beta distribution");

    private static final int INTERVALS = 512;

    private final SignalGenerator ceiling;
    private final Draws draws;
    private final double alpha;
    private final double beta;
    /** At probabilities that crowd toward 0 and 1. Solving for each draw would take most of a run's time. */
    private final double[] quantiles = new double[INTERVALS + 1];

    public BetaIrradiance(Setting setting) {
        double maximum = setting.get(MAXIMUM);
        boolean shaped = setting.get(DAY_AND_NIGHT);
        ceiling = shaped ? SunnyDay.read(setting, maximum) : run -> Signal.constant(maximum);
        draws = new Draws(setting, DrawSettings.Stream.IRRADIANCE, this::quantile);
        double mean = setting.get(MEAN) / maximum;
        double deviation = setting.get(DEVIATION) / maximum;
        // Half a sine wave has a mean of 2/π and a mean square of 1/2.
        double m = shaped ? mean * Math.PI / 2 : mean;
        double variance = (mean * mean + deviation * deviation) * (shaped ? 2 : 1) - m * m;
        if (m >= 1) {
            throw setting.at(MEAN).refuse("but it must be below " + (shaped ? "2/π of the " : "the ") + "maximum");
        }
        if (variance <= 0) {
            throw setting.at(DEVIATION).refuse("but the course of the sun alone gives 0.484 times the mean");
        }
        if (variance >= m * (1 - m)) {
            throw setting.at(DEVIATION)
                    .refuse("which is more than any Beta distribution has with this mean and maximum");
        }
        double f = m * (1 - m) / variance - 1;
        alpha = m * f;
        beta = (1 - m) * f;
        BetaDistribution distribution = new BetaDistribution(null, alpha, beta);
        for (int i = 0; i <= INTERVALS; i++) {
            quantiles[i] = distribution.inverseCumulativeProbability((1 - StrictMath.cos(Math.PI * i / INTERVALS)) / 2);
        }
    }

    double alpha() {
        return alpha;
    }

    double beta() {
        return beta;
    }

    @Override
    public Signal signal(DrawSettings run) {
        Signal clear = ceiling.signal(run);
        return draws.signal(run, shares -> shares.times(clear));
    }

    private double quantile(double probability) {
        double position = StrictMath.acos(1 - 2 * probability) / Math.PI * INTERVALS;
        int below = Math.min((int) position, INTERVALS - 1);
        return quantiles[below] + (position - below) * (quantiles[below + 1] - quantiles[below]);
    }
}
