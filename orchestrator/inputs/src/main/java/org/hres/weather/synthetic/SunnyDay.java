package org.hres.weather.synthetic;

import org.hres.series.Pieces;
import org.hres.series.Signal;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

/**
 * The same cloudless day over and over: half a sine wave from sunrise to sunset.
 *
 * @param peak W/m²
 * @param sunrise s after midnight
 * @param sunset s after midnight
 */
public record SunnyDay(double peak, double sunrise, double sunset) implements SignalGenerator {
    private static final double DAY = 86_400;

    static final Key<Double> SUNRISE = Key.quantity("sunrise", "s", "The time of sunrise after midnight")
            .between(0, DAY)
            .orElse("6 h");
    static final Key<Double> SUNSET = Key.quantity("sunset", "s", "The time of sunset after midnight")
            .between(0, DAY)
            .orElse("18 h");
    private static final Key<Double> PEAK = Key.quantity("peak", "W/m2", "The irradiance midway between the two")
            .between(0, 2000)
            .orElse("1000 W/m2");

    public static final Key<Setting> KEY =
            Key.section("sunnyDay", Section.of(PEAK, SUNRISE, SUNSET), "A cloudless day, repeated");

    public static SunnyDay read(Setting setting) {
        return read(setting, setting.get(PEAK));
    }

    static SunnyDay read(Setting setting, double peak) {
        if (setting.get(SUNSET) - setting.get(SUNRISE) < 600) {
            throw setting.error("needs a sunset well after its sunrise, with units: sunrise: 6 h, sunset: 18 h");
        }
        return new SunnyDay(peak, setting.get(SUNRISE), setting.get(SUNSET));
    }

    @Override
    public Signal signal(DrawSettings run) {
        return Pieces.periodic(this::mean, DAY, run.timeOfDay());
    }

    private double mean(double from, double to) {
        if (to <= sunrise || from >= sunset) {
            return 0;
        }
        double start = Math.max(from, sunrise);
        double end = Math.min(to, sunset);
        double rate = Math.PI / (sunset - sunrise);
        double middle = peak * StrictMath.sin(rate * ((start + end) / 2 - sunrise));
        // The difference of two cosines as a product, which keeps its digits over a short step.
        return to == from ? middle : middle * 2 * StrictMath.sin(rate * (end - start) / 2) / (rate * (to - from));
    }
}
