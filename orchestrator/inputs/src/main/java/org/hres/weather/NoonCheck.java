package org.hres.weather;

import java.time.ZoneOffset;
import java.util.Optional;
import org.hres.weather.formats.Channel;
import org.hres.weather.formats.Clock;
import org.hres.weather.formats.Measure;
import org.hres.weather.formats.WeatherFile;
import org.hres.weather.solar.Site;

/** Catches a wrong zone, a wrong sign of longitude or hour-ending stamps, by where the day's sunlight is centred. */
final class NoonCheck {
    /** Seconds that the equation of time and a site's morning or afternoon clouds can explain. */
    private static final double TOLERANCE = 45 * 60;

    private static final double SHORTEST_FILE = 14 * Clock.DAY;

    private NoonCheck() {}

    static Optional<String> warning(WeatherFile file, Site site, ZoneOffset offset) {
        Optional<Channel> global = file.nearest(Measure.GHI, 0);
        if (global.isEmpty() || !file.isDated() || file.span() < SHORTEST_FILE || file.step() > 3600) {
            return Optional.empty();
        }
        double[] values = global.get().values();
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < values.length; i++) {
            double days = (file.sunTime(i) - offset.getTotalSeconds()) / Clock.DAY;
            double hourAngle = 2 * Math.PI * (days % 1 - 0.5) + Math.toRadians(site.longitude());
            sine += values[i] * Math.sin(hourAngle);
            cosine += values[i] * Math.cos(hourAngle);
        }
        double late = Math.atan2(sine, cosine) / (2 * Math.PI) * Clock.DAY;
        if (Math.abs(late) < TOLERANCE) {
            return Optional.empty();
        }
        return Optional.of(file.name() + ": the sunlight is centred " + Math.round(Math.abs(late) / 60) + " min "
                + (late > 0 ? "after" : "before") + " the site's noon; check timeZone, stamps and the longitude");
    }
}
