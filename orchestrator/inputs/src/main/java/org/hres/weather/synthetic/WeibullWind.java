package org.hres.weather.synthetic;

import org.apache.commons.math3.special.Gamma;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** Wind speeds from a Weibull distribution (Varetsky and Hanzelka 2016, eq. 1). */
public final class WeibullWind implements SignalGenerator {
    private static final Key<Double> MEAN =
            Key.quantity("mean", "m/s", "The mean wind speed").between(0.1, 40);
    private static final Key<Double> DEVIATION = Key.quantity(
                    "standardDeviation", "m/s", "The standard deviation, which gives the shape")
            .positive();
    private static final Key<Double> SHAPE = Key.quantity("shape", "", "The shape k, in place of standardDeviation")
            .between(0.5, 1000);
    private static final Key<Double> SCALE =
            Key.quantity("scale", "m/s", "The scale c, in place of mean").between(0.1, 45);

    public static final Key<Setting> KEY = Key.section(
            "weibull",
            Section.of(MEAN, DEVIATION, SHAPE, SCALE, Draws.CORRELATION_TIME, Draws.INTERVAL),
            "Random wind from a Weibull distribution");

    private final double shape;
    private final double scale;
    private final Draws draws;

    public WeibullWind(Setting setting) {
        if ((setting.has(MEAN) && setting.has(SCALE)) || (setting.has(DEVIATION) && setting.has(SHAPE))) {
            throw setting.error("needs mean and standardDeviation, mean and shape, or scale and shape, and no more");
        }
        shape = setting.find(SHAPE).orElseGet(() -> Math.pow(setting.get(DEVIATION) / setting.get(MEAN), -1.086));
        if (shape < 0.5) {
            throw setting.at(DEVIATION).refuse("but it must be below 1.89 times the mean");
        }
        scale = setting.find(SCALE).orElseGet(() -> setting.get(MEAN) / Gamma.gamma(1 + 1 / shape));
        draws = new Draws(
                setting, DrawSettings.Stream.WIND, p -> scale * StrictMath.pow(-StrictMath.log1p(-p), 1 / shape));
    }

    double shape() {
        return shape;
    }

    double scale() {
        return scale;
    }

    @Override
    public Signal signal(DrawSettings run) {
        return draws.signal(run, speeds -> speeds);
    }
}
