package org.hres.models.numerics;

/** Saturation, which Java 17's {@code Math} lacks. */
public final class Limits {
    private Limits() {}

    /** The nearest value to {@code value} from {@code minimum} to {@code maximum}. */
    public static double clamp(double value, double minimum, double maximum) {
        if (value < minimum) {
            return minimum;
        }
        return value > maximum ? maximum : value;
    }
}
