package org.hres.weather.formats;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.settings.Setting;
import org.hres.table.Stamp;
import org.hres.table.Table;
import org.jspecify.annotations.Nullable;

/** Time stamps as seconds since 1970 on a clock that never changes its offset from UTC. */
public final class Clock {
    public static final double DAY = 86_400;

    private Clock() {}

    public static LocalDateTime dateTime(double clock) {
        long millis = Math.round(clock * 1000);
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis, 1000), Math.floorMod(millis, 1000) * 1_000_000, ZoneOffset.UTC);
    }

    public static double seconds(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
    }

    /** A length of time for a message, such as {@code 10 min}. */
    public static String lasting(double seconds) {
        if (seconds >= 3600) {
            return NumberText.rounded(seconds / 3600, 6) + " h";
        }
        return seconds >= 120 ? NumberText.rounded(seconds / 60, 6) + " min" : NumberText.rounded(seconds, 6) + " s";
    }

    public static ZoneId zone(Setting setting) {
        String text = setting.text().strip().replaceFirst("(?i)^(UTC|GMT) ?(?=[-+])", "");
        try {
            if (text.matches("[-+]?\\d{1,2}(:\\d\\d)?")) {
                return ZoneOffset.of(text.replaceFirst("^(?=\\d)", "+").replaceFirst("^(.)(\\d:)", "$10$2"));
            }
            return ZoneId.of(text.contains("/") ? text : text.toUpperCase(Locale.ROOT))
                    .normalized();
        } catch (DateTimeException e) {
            throw setting.refuse("which is not a zone such as UTC, +01:00 or Europe/Berlin");
        }
    }

    /** The offset of the first row, which the whole file is then put on; null if it is unknown. */
    static @Nullable ZoneOffset offset(Stamp first, @Nullable ZoneId zone) {
        if (first.offset() != null || zone == null) {
            return first.offset();
        }
        return zone.getRules().getOffset(dateTime(first.clock()));
    }

    /**
     * The stamps on the clock of the first, free of daylight saving.
     *
     * @param rows the table's rows in order of time
     */
    static double[] steady(Table table, List<Stamp> stamps, int[] rows, @Nullable ZoneId zone) {
        ZoneOffset first = offset(stamps.get(rows[0]), zone);
        double[] times = new double[rows.length];
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.length; i++) {
            Stamp stamp = stamps.get(rows[i]);
            if (zone == null && (stamp.offset() == null) != (first == null)) {
                throw new InputException(
                        table.place(rows[i]), "some time stamps state their zone and some do not; set timeZone");
            }
            previous = stamp.offset() == null && zone != null
                    ? instant(stamp.clock(), zone, previous, table, rows[i])
                    : stamp.instant();
            times[i] = previous + (first == null ? 0 : first.getTotalSeconds());
        }
        return times;
    }

    /** Whether a stamp lies in the hour that a zone's clocks skip. */
    static boolean isSkipped(Stamp stamp, @Nullable ZoneId zone) {
        return zone != null
                && stamp.offset() == null
                && !zone.getRules().isFixedOffset()
                && zone.getRules().getValidOffsets(dateTime(stamp.clock())).isEmpty();
    }

    /** Whether a time is in a night in which Europe, North America and Australia change their clocks. */
    static boolean mayChangeAt(double clock) {
        LocalDateTime time = dateTime(clock);
        return time.getDayOfWeek() == DayOfWeek.SUNDAY
                && time.getHour() <= 4
                && Set.of(3, 4, 10, 11).contains(time.getMonthValue());
    }

    private static double instant(double clock, ZoneId zone, double previous, Table table, int row) {
        LocalDateTime local = dateTime(clock);
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        double instant = clock - zone.getRules().getOffset(local).getTotalSeconds();
        // An interval may end at the very moment when the clocks go forward.
        if (change != null && change.isGap() && !local.equals(change.getDateTimeBefore())) {
            throw new InputException(
                    table.place(row),
                    local + " does not exist in " + zone + "; if the clock ignores daylight saving, set timeZone to "
                            + change.getOffsetBefore());
        }
        boolean secondPass = change != null && change.isOverlap() && instant <= previous;
        return secondPass ? clock - change.getOffsetAfter().getTotalSeconds() : instant;
    }
}
