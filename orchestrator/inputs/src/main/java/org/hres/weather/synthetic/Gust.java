package org.hres.weather.synthetic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/** The extreme operating gust of IEC 61400-1: v = V − 0.37 V_gust sin(3πt/T) (1 − cos(2πt/T)). */
public final class Gust implements Overlay {
    private static final Key<Double> AT = Key.quantity("at", "s", "The time at which the gust begins");
    private static final Key<Double> DURATION =
            Key.quantity("duration", "s", "How long it lasts").positive().orElse("10.5 s");
    private static final Key<Double> AMPLITUDE = Key.quantity(
                    "amplitude", "m/s", "The standard's V_gust; the wind peaks 0.74 of it above the mean")
            .between(0, 60);
    private static final Key<Double> ROTOR_DIAMETER = Key.quantity(
                    "rotorDiameter", "m", "The rotor's diameter, with category in place of amplitude")
            .positive();
    private static final Key<Double> REFERENCE_SPEED = Key.quantity(
                    "referenceSpeed", "m/s", "The turbine class's V_ref: 50, 42.5 or 37.5 m/s")
            .positive()
            .orElse("50 m/s");

    public static final Key<List<Setting>> KEY = Key.list(
            "gust",
            Section.of(AT, DURATION, AMPLITUDE, Iec.CATEGORY, ROTOR_DIAMETER, REFERENCE_SPEED),
            "An IEC extreme operating gust on top of the wind, or a list of them");

    private final double start;
    private final double duration;
    private final DoubleUnaryOperator amplitudeAtSpeed;

    /** For a hub height in m. */
    public Gust(Setting setting, double hubHeight) {
        Iec.requireEither(setting, AMPLITUDE);
        start = setting.get(AT);
        duration = setting.get(DURATION);
        if (setting.has(AMPLITUDE)) {
            double amplitude = setting.get(AMPLITUDE);
            amplitudeAtSpeed = speed -> amplitude;
        } else {
            Iec.Category category = setting.get(Iec.CATEGORY);
            double yearlyExtreme = 0.8 * 1.4 * setting.get(REFERENCE_SPEED);
            double averaging = 1 + 0.1 * setting.get(ROTOR_DIAMETER) / Iec.scaleParameter(hubHeight);
            amplitudeAtSpeed = speed -> Math.max(
                    0, Math.min(1.35 * (yearlyExtreme - speed), 3.3 * Iec.deviation(category, speed) / averaging));
        }
    }

    @Override
    public Signal over(Signal base, DrawSettings run) {
        double end = start + duration;
        double amplitude = amplitudeAtSpeed.applyAsDouble(base.mean(start, end));
        return (from, to) -> {
            double speed = base.mean(from, to);
            if (to <= start || from >= end) {
                return speed;
            }
            double a = (Math.max(from, start) - start) / duration;
            double b = (Math.min(to, end) - start) / duration;
            double share = to == from ? 1 : (b - a) * duration / (to - from);
            // The standard's product of waves, written as a sum so that it has a mean in closed form.
            double shape = meanSine(3, a, b) - (meanSine(1, a, b) + meanSine(5, a, b)) / 2;
            return Math.max(0, speed - 0.37 * amplitude * shape * share);
        };
    }

    /** The mean of sin(nπx) from a to b. */
    private static double meanSine(int n, double a, double b) {
        double half = n * Math.PI * (b - a) / 2;
        return StrictMath.sin(n * Math.PI * (a + b) / 2) * (half == 0 ? 1 : StrictMath.sin(half) / half);
    }
}
