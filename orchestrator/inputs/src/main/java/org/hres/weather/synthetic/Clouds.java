package org.hres.weather.synthetic;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.hres.series.Interpolation;
import org.hres.series.Pieces;
import org.hres.series.Samples;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** Passing clouds. Each takes a share of the irradiance away, with a straight ramp at either edge. */
public final class Clouds {
    private static final Key<Double> AT = Key.quantity("at", "s", "The time at which the shadow arrives");
    private static final Key<Double> DURATION = Key.quantity("duration", "s", "How long a shadow lasts, edges included")
            .between(0.001, 1e9);
    private static final Key<Double> DEPTH = Key.quantity("depth", "", "The share of the irradiance that it takes away")
            .between(0, 1)
            .orElse("70 %");
    private static final Key<Double> EDGE = Key.quantity(
                    "edge", "s", "How long each edge takes; at most half the duration")
            .nonNegative()
            .orElse("5 s");
    private static final Key<Double> COVER =
            Key.quantity("cover", "", "The share of the time in shadow").between(0.001, 1);

    public static final Key<List<Setting>> TIMED = Key.list(
            "clouds", Section.of(AT, DURATION, DEPTH, EDGE), "A cloud that passes at a given time, or a list of them");
    public static final Key<Setting> RANDOM = Key.section(
            "randomClouds", Section.of(COVER, DURATION, DEPTH, EDGE), "Clouds at random times, with a mean duration");

    private static final int CORNERS = 4;
    private static final int CLOUDS_PER_BLOCK = 64;

    private final double duration;
    private final double depth;
    private final double edge;

    private Clouds(Setting setting) {
        duration = setting.get(DURATION);
        depth = setting.get(DEPTH);
        edge = setting.get(EDGE);
    }

    /** All the clouds in a scenario's irradiance section. */
    public static Overlay read(Setting irradiance) {
        Overlay all = Overlay.NONE;
        for (Setting cloud : irradiance.get(TIMED)) {
            all = all.then(new Clouds(cloud).timed(cloud.get(AT)));
        }
        Setting random = irradiance.at(RANDOM);
        return random.isPresent() ? all.then(new Clouds(random).random(random.get(COVER))) : all;
    }

    private Overlay timed(double at) {
        double[] times = new double[CORNERS];
        double[] shares = new double[CORNERS];
        outline(at, duration, 0, times, shares);
        return (base, run) -> new Samples(times, shares, Interpolation.LINEAR).times(base);
    }

    /** Time is cut into equal slots, and each has one cloud of random length at a random place. */
    private Overlay random(double cover) {
        double slot = duration / cover;
        return (base, run) -> Pieces.regular(CLOUDS_PER_BLOCK * slot, 0, block -> {
            RandomGenerator random = run.random(DrawSettings.Stream.CLOUDS, block);
            double[] times = new double[CORNERS * CLOUDS_PER_BLOCK];
            double[] shares = new double[times.length];
            for (int i = 0; i < CLOUDS_PER_BLOCK; i++) {
                // This power of a uniform number has the cover as its mean.
                double length = slot * StrictMath.pow(random.nextDouble(), 1 / cover - 1);
                double at = (block * CLOUDS_PER_BLOCK + i) * slot + random.nextDouble() * (slot - length);
                outline(at, length, CORNERS * i, times, shares);
            }
            return new Samples(times, shares, Interpolation.LINEAR).times(base);
        });
    }

    private void outline(double at, double length, int index, double[] times, double[] shares) {
        double ramp = Math.min(edge, length / 2);
        double[] corners = {at, at + ramp, at + length - ramp, at + length};
        for (int i = 0; i < CORNERS; i++) {
            // Rounding must not put a corner before the one that it coincides with.
            times[index + i] = index + i == 0 ? at : Math.max(corners[i], times[index + i - 1]);
            shares[index + i] = i == 0 || i == CORNERS - 1 ? 1 : 1 - depth;
        }
    }
}
