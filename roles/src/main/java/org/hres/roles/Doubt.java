package org.hres.roles;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A warning about one variable of a member.
 *
 * @param text reads on from the variable's name, and says what to do
 */
public record Doubt(String variable, String text) {
    /** A number to three digits, as a scenario would take it. */
    public static String number(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
        return Math.abs(value) < 1e5
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e");
    }
}
