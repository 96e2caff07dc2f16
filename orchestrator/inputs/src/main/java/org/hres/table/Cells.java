package org.hres.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell holds, judged by its spelling alone. */
final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", "-", "--", "---", "?", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "missing", "n/e", "#n/a",
            "#nv", "#value!", "#div/0!", "#ref!", "#num!", "#name?", "#null!");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d[\\d.,']*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern SPACED = Pattern.compile("[-+]?[1-9]\\d{0,2}(?: \\d{3}){1,5}(?:[.,]\\d++)?");

    private static final Pattern CURRENCY = Pattern.compile(" ?[€$£¥] ?");
    private static final Pattern NEGATIVE = Pattern.compile("^(?:\\((.+)\\)|(.+)-)$");

    private Cells() {}

    static boolean isMissing(String cell) {
        return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() || SPACED.matcher(cell).matches();
    }

    /** A number as a spreadsheet formats money, without its currency and with a plain minus; other text as it is. */
    static String withoutAccounting(String cell) {
        if (cell.isEmpty()
                || (Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1)))) {
            return cell;
        }
        String plain = NEGATIVE.matcher(CURRENCY.matcher(cell).replaceFirst("")).replaceFirst("-$1$2");
        return isNumber(plain) ? plain : cell;
    }

    /** A number, a date or a time of day. */
    static boolean isValue(String cell) {
        return isNumber(cell) || Stamp.isDate(cell) || Stamp.isTimeOfDay(cell);
    }

    /** The text in quotation marks, short enough for a message of one line. */
    static String quote(String cell) {
        String line = cell.replaceAll("\\p{Cntrl}", " ");
        return '"' + (line.length() > 40 ? line.substring(0, 40) + "..." : line) + '"';
    }
}
