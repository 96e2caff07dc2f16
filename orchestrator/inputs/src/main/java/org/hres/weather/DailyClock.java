package org.hres.weather;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.hres.settings.Setting;
import org.hres.weather.formats.Clock;
import org.hres.weather.formats.FileKeys;
import org.hres.weather.solar.Site;
import org.hres.weather.synthetic.DrawSettings;

/** The clock that a daily profile follows: the run's, or for a load the one in its {@code timeZone}. */
final class DailyClock {
    /** In h. No civil time is further than this from the sun. */
    private static final double FURTHEST_FROM_THE_SUN = 3.2;

    /** In h. Only one zone of whole hours is this near, so two files in different zones cannot both pass. */
    private static final double NEAREST_ZONE = 0.5;

    private final Setting profile;
    private final Optional<OffsetDateTime> start;

    /** Takes a section with a daily profile. */
    DailyClock(Setting profile, Schedule schedule) {
        this.profile = profile;
        Optional<OffsetDateTime> zoned = schedule.start().filter(unused -> schedule.isZoned());
        Setting zone = profile.at(FileKeys.TIME_ZONE);
        if (zone.isPresent()) {
            ZoneId own = Clock.zone(zone);
            OffsetDateTime instant = zoned.orElseThrow(() -> zone.error(
                    "needs a run whose dates have a zone; set weather.timeZone or weather.start, or remove it"));
            start = Optional.of(instant.atZoneSameInstant(own).toOffsetDateTime());
        } else {
            start = zoned;
        }
    }

    /** A run's settings, with the time of day at which it starts on this clock. */
    DrawSettings applyTo(DrawSettings run) {
        return start.map(time -> new DrawSettings(
                        run.step(), run.seed(), time.toLocalTime().toSecondOfDay()))
                .orElse(run);
    }

    /**
     * Says so if nobody chose this clock, and it is not the site's or may not be.
     *
     * @param isCivil whether the user or a station's header gave the zone, and not just the stamps of a table
     */
    Optional<String> warning(Optional<Site> site, boolean isStartStated, boolean isCivil) {
        if (start.isEmpty() || profile.has(FileKeys.TIME_ZONE)) {
            return Optional.empty();
        }
        ZoneOffset offset = start.get().getOffset();
        String clock = profile.place() + ": " + profile.name() + " follows the clock of UTC"
                + offset.getId().replace("Z", "");
        String advice =
                profile.name().equals("load") ? "; set load.timeZone" : "; write weather.start in the site's zone";
        if (site.isEmpty()) {
            return offset.equals(ZoneOffset.UTC) && !isStartStated
                    ? Optional.of(clock + ", as the files do, which may not be the site's" + advice)
                    : Optional.empty();
        }
        double hours = Math.abs(Math.IEEEremainder(
                offset.getTotalSeconds() / 3600.0 - site.get().longitude() / 15, 24));
        boolean isTrusted = isStartStated || (isCivil && !offset.equals(ZoneOffset.UTC));
        return hours > (isTrusted ? FURTHEST_FROM_THE_SUN : NEAREST_ZONE)
                ? Optional.of(clock + ", which is " + Math.round(hours) + " h from the sun at the site" + advice)
                : Optional.empty();
    }
}
