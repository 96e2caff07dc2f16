package org.hres.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as written; of an interval, its start.
 *
 * @param clock seconds since 1970 on the writer's clock
 * @param offset that clock's offset from UTC, if the text states it
 */
public record Stamp(double clock, @Nullable ZoneOffset offset) {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String TIME =
            "(?<hour>\\d{1,2})(?:[:.h]?(?<minute>\\d\\d)(?:[:.]?(?<second>\\d\\d(?:[.,]\\d{1,9})?))?)?"
                    + " ?(?<half>[ap]m)? ?(?<utc>z|utc|gmt)?(?<offset>[-+]\\d{1,2}(?::?\\d\\d)?)?";
    private static final String AND_TIME = "(?:(?:[t_:]|,? {1,3})" + TIME + ")?";
    private static final Pattern SEPARATED =
            Pattern.compile("(?i)(?:[a-z]{3,9},? (?=.{1,12}\\d{4}))??(?<a>\\d{4}|\\d{1,2}|[a-z]{3,9})(?<mark>[-/. ]) ?"
                    + "(?<b>\\d{1,2}|[a-z]{3,9})(?:\\k<mark> ?|, | (?=\\d{4}))(?<c>\\d{4}|\\d{1,2})" + AND_TIME);
    private static final Pattern COMPACT = Pattern.compile(
            "(?i)(?<a>(?:19|20)\\d\\d)(?<mark>)(?<b>0[1-9]|1[0-2])(?<c>[0-2]\\d|3[01])(?:[t_: ]?" + TIME + ")?");
    private static final Pattern MONTH = Pattern.compile("((?:19|20)\\d\\d-(?:0[1-9]|1[0-2]))");

    /** Two dates with a dash or a slash between them, and perhaps a zone's name after each. */
    private static final Pattern DATES =
            Pattern.compile("(\\d[^(]{7,34}?)(?: \\([A-Z/]{3,9}\\))?(?: [-–] |/(?=\\d{4}-))\\d.{3,48}");

    private static final Pattern HOURS =
            Pattern.compile("([01]?\\d|2[0-3])(:\\d\\d)?(?::00)? ?[-–] ?(?:[01]?\\d|2[0-4])(?::\\d\\d){0,2}");
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)(?=\\d{1,2}(?::| ?[ap]m))" + TIME);

    /** Seconds since 1970 in UTC, taking a clock with no offset for UTC. */
    public double instant() {
        return offset == null ? clock : clock - offset.getTotalSeconds();
    }

    /** Whether the text is spelt like a date, with or without a time. */
    static boolean isDate(String text) {
        return match(text) != null;
    }

    static boolean isTimeOfDay(String text) {
        return TIME_OF_DAY.matcher(start(text)).matches();
    }

    /** Whether the text gives both ends of its row's time. */
    static boolean isInterval(String text) {
        return DATES.matcher(text).matches() || HOURS.matcher(text).matches();
    }

    /** The start of an interval or of a month, and any other text as it is. */
    private static String start(String text) {
        if (text.length() > 20) {
            Matcher dates = DATES.matcher(text);
            return dates.matches() ? dates.group(1) : text;
        }
        if (text.indexOf('-') < 0 && text.indexOf('–') < 0) {
            return text;
        }
        Matcher hours = HOURS.matcher(text);
        if (hours.matches() && (hours.group(2) == null || text.contains(" ") || isNextInterval(hours))) {
            return hours.group(1) + Objects.requireNonNullElse(hours.group(2), ":00");
        }
        return MONTH.matcher(text).matches() ? text + "-01" : text;
    }

    /** In "10:00-11:00" the second time is an end; in "10:00-05:00" it is an offset from UTC. */
    private static boolean isNextInterval(Matcher hours) {
        String end = hours.group().replaceFirst(".*[-–]", "").replaceFirst(":.*", "");
        return Math.floorMod(Integer.parseInt(end) - Integer.parseInt(hours.group(1)), 24) <= 1;
    }

    private static @Nullable Matcher match(String text) {
        Matcher matcher = SEPARATED.matcher(start(text));
        if (matcher.matches()) {
            // Three numbers between spaces are three columns, unless a time of day follows.
            return matcher.group("mark").equals(" ") && !hasMonthName(matcher) && !text.contains(":") ? null : matcher;
        }
        return matcher.usePattern(COMPACT).matches() ? matcher : null;
    }

    private static boolean hasMonthName(Matcher date) {
        return isName(date.group("a")) || isName(date.group("b"));
    }

    private static boolean isName(String field) {
        return Character.isLetter(field.charAt(0));
    }

    /** The order of day and month that the text proves; {@code AUTOMATIC} if it could be either. */
    static DateFormat order(String text) {
        Matcher date = match(text);
        if (date == null || date.group("a").length() == 4 || hasMonthName(date)) {
            return DateFormat.DAY_FIRST;
        }
        if (Integer.parseInt(date.group("b")) > 12) {
            return DateFormat.MONTH_FIRST;
        }
        return Integer.parseInt(date.group("a")) > 12 || date.group("mark").matches("[. ]")
                ? DateFormat.DAY_FIRST
                : DateFormat.AUTOMATIC;
    }

    /**
     * Reads a date with an optional time and offset. 24:00 is the end of its day.
     *
     * @throws DateTimeException if the text is not a date, or no such date exists
     */
    public static Stamp parse(String text, DateFormat format) {
        Matcher matcher = match(text);
        if (matcher == null) {
            throw new DateTimeException(text);
        }
        String a = matcher.group("a");
        String b = matcher.group("b");
        int c = Integer.parseInt(matcher.group("c"));
        LocalDate date;
        if (a.length() == 4 && !isName(a)) {
            date = LocalDate.of(Integer.parseInt(a), month(b), c);
        } else {
            int year = c >= 100 ? c : c + (c < 70 ? 2000 : 1900);
            boolean monthFirst = isName(a) || (!isName(b) && format == DateFormat.MONTH_FIRST);
            if (isName(monthFirst ? b : a)) {
                throw new DateTimeException(text);
            }
            date = LocalDate.of(year, month(monthFirst ? a : b), Integer.parseInt(monthFirst ? b : a));
        }
        return new Stamp(date.toEpochDay() * 86_400.0 + seconds(matcher), offset(matcher));
    }

    /**
     * Reads a time of day such as 6:30, 24:00 or 2:15 PM, as seconds after midnight.
     *
     * @throws DateTimeException if the text is no such time
     */
    public static Stamp parseTimeOfDay(String text) {
        Matcher matcher = TIME_OF_DAY.matcher(start(text));
        if (!matcher.matches()) {
            throw new DateTimeException(text);
        }
        return new Stamp(seconds(matcher), offset(matcher));
    }

    private static int month(String field) {
        return isName(field)
                ? MONTHS.indexOf(field.substring(0, 3).toLowerCase(Locale.ROOT)) + 1
                : Integer.parseInt(field);
    }

    private static double seconds(Matcher time) {
        double hour = field(time, "hour");
        double minute = field(time, "minute");
        double second = field(time, "second");
        String half = time.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = hour * 3600 + minute * 60 + second;
        if (minute > 59 || second > 60 || seconds > 86_400) {
            throw new DateTimeException(time.group());
        }
        return seconds;
    }

    private static double field(Matcher time, String name) {
        String text = time.group(name);
        return text == null ? 0 : DecimalMark.parseEither(text);
    }

    private static @Nullable ZoneOffset offset(Matcher time) {
        String offset = time.group("offset");
        if (offset == null) {
            return time.group("utc") == null ? null : ZoneOffset.UTC;
        }
        return ZoneOffset.of(offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset);
    }
}
