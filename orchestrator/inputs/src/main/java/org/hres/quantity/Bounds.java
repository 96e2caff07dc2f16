package org.hres.quantity;

import java.util.List;
import java.util.stream.Stream;

/**
 * The values that a quantity may have, put into the units that people write.
 *
 * @param unit that of the bounds, and of a bare number
 */
public record Bounds(double minimum, boolean minimumExcluded, double maximum, PhysicalUnit unit) {
    private static final List<PhysicalUnit> LONG_TIMES =
            Stream.of("years", "d", "h").map(PhysicalUnit::parse).toList();
    private static final PhysicalUnit PERCENT = PhysicalUnit.parse("%");

    public boolean contains(double value) {
        return !isBelow(value) && !(value > maximum);
    }

    /** Why a value is refused, given how it was written. It reads on from {@code tilt is "55", }. */
    public String refusal(double value, Quantity written) {
        double bound = isBelow(value) ? minimum : maximum;
        String relation = !isBelow(value) ? "at most " : minimumExcluded ? "above " : "at least ";
        PhysicalUnit own = written.unit();
        if (own != null) {
            return "but it must be " + relation + text(bound, own);
        }
        boolean isShare = unit.symbol().matches("1?") && Math.abs(bound) <= 1;
        PhysicalUnit likely = isShare ? PERCENT : usualUnit(bound);
        if (unit.symbol().equals("s") && value > 0) {
            return "but it must be " + relation + text(bound) + "; a bare number is in s, so give it a unit";
        }
        String advice = likely.isCompatible(unit) && contains(likely.convert(value, unit))
                ? "; " + (isShare ? "" : "a bare number is in " + unit.symbol() + ", so ") + "write "
                        + NumberText.of(value) + " " + likely.symbol()
                : "";
        return "but it must be " + relation + text(bound) + advice;
    }

    /** A value in the unit that is usual for its kind and size. */
    public String text(double value) {
        return text(value, usualUnit(value));
    }

    private boolean isBelow(double value) {
        return value < minimum || (minimumExcluded && value == minimum);
    }

    private String text(double value, PhysicalUnit shown) {
        String text = (NumberText.rounded(unit.convert(value, shown), 6) + " " + shown.symbol()).strip();
        return text.equals("1 years") ? "1 year" : text;
    }

    private PhysicalUnit usualUnit(double value) {
        if (unit.symbol().equals("s")) {
            return LONG_TIMES.stream()
                    .filter(time -> value > 0 && value % time.factor() == 0)
                    .findFirst()
                    .orElse(unit);
        }
        PhysicalUnit usual =
                unit.symbol().matches("W|J|K|rad|rad/s|m3/J") ? PhysicalUnit.parse(Kinds.usualUnit(unit)) : unit;
        // A bound of 0 K is that of a difference, and one of a few W says only that the value is positive.
        return value == 0 || Math.abs(value) < usual.factor() ? unit : usual;
    }
}
