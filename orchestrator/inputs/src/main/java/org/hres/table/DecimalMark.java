package org.hres.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write 1234.5, each of which may group thousands with the other's mark, a space or an apostrophe. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final char mark;
    private final char grouping;

    @SuppressWarnings("ImmutableEnumChecker") // Patterns are immutable.
    private final Pattern spelling;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        this.spelling = Pattern.compile("[-+]?(?=[" + mark + "]?\\d)(?:[1-9]\\d{0,2}(?:[" + grouping
                + " ']\\d{3}){1,5}|\\d*+)(?:[" + mark + "]\\d*+)?(?:[eE][-+]?\\d{1,3})?");
    }

    /** The mark that a cell proves: none for 12, for 1.234 or for text. */
    static Optional<DecimalMark> provenBy(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return Optional.empty();
        }
        boolean point = !Double.isNaN(POINT.parse(cell));
        boolean comma = !Double.isNaN(COMMA.parse(cell));
        return point == comma ? Optional.empty() : Optional.of(point ? POINT : COMMA);
    }

    /** A number that stands alone, such as a latitude above a table, with either mark; NaN if there is none. */
    public static double parseEither(String text) {
        return POINT.parse(text.strip().replace(',', '.'));
    }

    /** The number, or NaN if the cell is not one in this spelling. */
    double parse(String cell) {
        double value = parseShort(cell);
        if (!Double.isNaN(value) || !spelling.matcher(cell).matches()) {
            return value;
        }
        return Double.parseDouble(cell.replace(String.valueOf(grouping), "")
                .replace(" ", "")
                .replace("'", "")
                .replace(mark, '.'));
    }

    /** Up to 15 digits and their power of ten are both exact doubles, so that the quotient is correctly rounded. */
    private double parseShort(String cell) {
        boolean negative = cell.startsWith("-");
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < 15) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == mark && beforeMark < 0) {
                beforeMark = count;
            } else {
                return Double.NaN;
            }
        }
        return count == 0
                ? Double.NaN
                : (negative ? -digits : digits) / POWERS_OF_TEN[beforeMark < 0 ? 0 : count - beforeMark];
    }
}
