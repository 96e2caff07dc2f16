package org.hres.quantity;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, with a decimal point in every locale. */
public final class NumberText {
    private static final double LARGEST_WHOLE = 1e15;

    private NumberText() {}

    /** The shortest text that reads back as the same number; a whole one has no point, and zero no sign. */
    public static String of(double value) {
        return isWhole(value) ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    /** A number rounded to some significant digits, for people. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < LARGEST_WHOLE)
                ? rounded.toPlainString()
                : of(rounded.doubleValue());
    }

    /** Whether a {@code long} holds the value exactly, and in no more digits than a double would take. */
    public static boolean isWhole(double value) {
        return Math.abs(value) < LARGEST_WHOLE && value == (long) value;
    }
}
