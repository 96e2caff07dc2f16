package org.hres.models.numerics;

/** Argument checks whose messages name the quantity and the offending number. NaN fails every check. */
public final class Require {
    private Require() {}

    /** Requires a value above zero. */
    public static void positive(String quantity, double value) {
        if (!(value > 0)) {
            throw refusal(quantity, value, "above zero");
        }
    }

    /** Requires a value of zero or more. */
    public static void nonNegative(String quantity, double value) {
        if (!(value >= 0)) {
            throw refusal(quantity, value, "zero or more");
        }
    }

    /** Requires a value between two bounds, both included. */
    public static void between(String quantity, double value, double minimum, double maximum) {
        if (!(value >= minimum && value <= maximum)) {
            throw refusal(quantity, value, "between " + minimum + " and " + maximum);
        }
    }

    /** Requires a value above zero and at most one, as an efficiency is. */
    public static void efficiency(String quantity, double value) {
        if (!(value > 0 && value <= 1)) {
            throw refusal(quantity, value, "above 0 and at most 1");
        }
    }

    /** Requires one quantity to be less than another. */
    public static void below(String quantity, double value, String other, double otherValue) {
        if (!(value < otherValue)) {
            throw refusal(quantity, value, "below " + other + " (" + otherValue + ")");
        }
    }

    private static IllegalArgumentException refusal(String quantity, double value, String expectation) {
        return new IllegalArgumentException(quantity + " is " + value + "; it must be " + expectation);
    }
}
