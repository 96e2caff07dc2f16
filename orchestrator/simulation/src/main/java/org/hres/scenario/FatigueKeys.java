package org.hres.scenario;

import java.util.Map;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;
import org.hres.weather.synthetic.Turbulence;

/** The section of a scenario that {@code hres fatigue} reads. A single run ignores it. */
public final class FatigueKeys {
    public static final Key<String> TURBINE =
            Key.text("turbine", "The component whose loads are wanted; the only WindTurbine by default");
    public static final Key<Double> MEAN_WIND = Key.quantity(
                    "meanWindSpeed", "m/s", "The site's long-term mean at the hub")
            .between(1, 30);
    public static final Key<Double> SHAPE = Key.quantity("shape", "", "The shape of its Weibull distribution")
            .between(1, 10)
            .orElse("2");
    public static final Key<Setting> TURBULENCE =
            Key.section("turbulence", Turbulence.STRENGTH, "How turbulent each of the winds is");
    public static final Key<Setting> WINDS =
            Key.free("windSpeeds", "The rising mean winds to run at; 4, 6, … 24 m/s by default");
    public static final Key<Long> SEEDS =
            Key.whole("seeds", "The runs at each wind").between(1, 1000).orElse("6");
    public static final Key<Double> YEARS =
            Key.quantity("years", "", "The turbine's life").between(1, 200).orElse("20");

    public static final Key<Setting> SET = Key.free("set", "The scenario keys that differ in it, as for --set");
    public static final Key<Double> SHARE = Key.quantity("share", "", "The share of the time for which it holds")
            .between(0, 1);
    public static final Key<Double> TIMES_A_YEAR = Key.quantity(
                    "timesAYear", "", "How often a run like it happens, in place of share")
            .nonNegative();
    public static final Key<Map<String, Setting>> CASES =
            Key.named("cases", Section.of(SET, SHARE, TIMES_A_YEAR), "Other ways to run, under names of your choice");

    public static final Key<Setting> FATIGUE = Key.section(
            "fatigue",
            Section.of(TURBINE, MEAN_WIND, SHAPE, TURBULENCE, WINDS, SEEDS, YEARS, CASES),
            "For hres fatigue");

    private FatigueKeys() {}
}
