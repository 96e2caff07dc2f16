package org.hres.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The title of a column.
 *
 * @param text as written, such as {@code Wind speed [m/s]}
 * @param name the text without the unit
 * @param unit what stands in the last brackets, in earlier ones if that is plainly a unit, or in a row of units
 */
public record Heading(String text, String name, String unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?s)(.{1,200}?)\\s*(?:\\[([^\\[\\]]{0,40})]|\\(([^()]{0,40})\\)\\)?)");
    private static final Pattern UNIT_WITHIN = Pattern.compile(
            "(?s)(.{1,200}?)\\s*[\\[(]\\s*((?i:[kmg]?wh?|k?w/m\\^?2|m/s|km/h|°[cf]|[hk]?pa|\\S{1,8} ?/ ?[km]wh))\\s*[\\])].+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Splits off a unit in brackets. */
    public static Heading of(String text) {
        Matcher within = UNIT_WITHIN.matcher(text);
        if (within.matches() && !text.endsWith("))")) {
            return new Heading(text, within.group(1), within.group(2));
        }
        Matcher matcher = WITH_UNIT.matcher(text);
        if (!matcher.matches()) {
            return new Heading(text, text, "");
        }
        return new Heading(
                text,
                matcher.group(1),
                matcher.group(matcher.group(2) == null ? 3 : 2).strip());
    }

    /** The letters and digits in lower case, so that {@code Wind Speed} equals {@code wind_speed}. */
    public static String key(String name) {
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether this is the named column, with or without its unit, whatever the case and punctuation. */
    public boolean is(String wanted) {
        String key = key(wanted);
        return !key.isEmpty() && (key.equals(key(name)) || key.equals(key(text)));
    }
}
