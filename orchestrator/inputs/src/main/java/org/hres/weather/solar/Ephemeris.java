package org.hres.weather.solar;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.hres.models.sky.Sun;

/** Where the sun stands. */
public final class Ephemeris {
    private static final double SOLAR_CONSTANT = 1366.1;
    /** Terrestrial less universal time in s; an error of a minute moves the sun by under 0.001°. */
    private static final double DELTA_T = 67;

    private static final double PRESSURE_HECTOPASCALS = 1013.25;
    private static final double TEMPERATURE_CELSIUS = 12;

    private Ephemeris() {}

    /** At a time in s since 1970 in UTC, by NREL's algorithm. The library's faster one is 0.15° out in 1980. */
    public static Sun sun(Site site, double instant) {
        ZonedDateTime time = Instant.ofEpochSecond(Math.round(instant)).atZone(ZoneOffset.UTC);
        SolarPosition position = SPA.calculateSolarPosition(
                time, site.latitude(), site.longitude(), 0, DELTA_T, PRESSURE_HECTOPASCALS, TEMPERATURE_CELSIUS);
        // Spencer's series for the earth's distance.
        double b = 2 * Math.PI * (time.getDayOfYear() - 1) / 365;
        double nearness = 1.00011
                + 0.034221 * Math.cos(b)
                + 0.00128 * Math.sin(b)
                + 0.000719 * Math.cos(2 * b)
                + 0.000077 * Math.sin(2 * b);
        return new Sun(
                Math.toRadians(position.zenithAngle()), Math.toRadians(position.azimuth()), SOLAR_CONSTANT * nearness);
    }
}
