package org.hres.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the heading of a column of times says of them. */
final class TimeHeadings {
    private static final Pattern UTC =
            Pattern.compile("(?:UTC|GMT|(?<![A-Za-z])(?:utc|gmt))\\s?([-+]\\d{1,2}(?::\\d\\d)?)?(?![a-z])");

    /** People write the winter's name for the whole year. */
    private static final Map<String, String> EUROPEAN =
            Map.of("CE", "Europe/Berlin", "EE", "Europe/Helsinki", "WE", "Europe/Lisbon");

    /** Weather stations in North America keep standard time. */
    private static final Map<String, Integer> AMERICAN = Map.of("EST", -5, "CST", -6, "MST", -7, "PST", -8);

    private static final Pattern NAMED =
            Pattern.compile("(?<![A-Za-z])(?:([CEW]E)S?T|(?:Europe|America|Asia|Africa|Australia)/\\w+)(?![A-Za-z])");

    private TimeHeadings() {}

    static Optional<ZoneId> zone(Heading heading) {
        String text = heading.text() + " " + heading.unit();
        Matcher utc = UTC.matcher(text);
        Matcher named = NAMED.matcher(text);
        try {
            if (utc.find()) {
                return Optional.of(
                        utc.group(1) == null
                                ? ZoneOffset.UTC
                                : ZoneOffset.of(utc.group(1).replaceFirst("^(.)(\\d:)", "$10$2")));
            }
            if (named.find()) {
                return Optional.of(ZoneId.of(
                        named.group(1) == null ? named.group() : Objects.requireNonNull(EUROPEAN.get(named.group(1)))));
            }
        } catch (DateTimeException noZone) {
            return Optional.empty();
        }
        return Optional.ofNullable(AMERICAN.get(heading.text())).map(ZoneOffset::ofHours);
    }

    /** Whether it heads times of day that are written as 1158. */
    static boolean isClockNumber(Heading heading) {
        return AMERICAN.containsKey(heading.text()) || heading.is("hhmm");
    }

    static DateFormat dateFormat(Heading heading) {
        String text = (heading.text() + " " + heading.unit()).toLowerCase(Locale.ROOT);
        if (text.matches(".*\\bmm\\Wdd\\Wyy.*")) {
            return DateFormat.MONTH_FIRST;
        }
        return text.matches(".*\\bdd\\Wmm\\Wyy.*") ? DateFormat.DAY_FIRST : DateFormat.AUTOMATIC;
    }
}
