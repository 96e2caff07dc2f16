package org.hres.quantity;

/**
 * A unit of measurement: SI value = factor × value + offset.
 *
 * @param symbol as it was written; empty for a pure number
 */
public record PhysicalUnit(String symbol, Dimension dimension, double factor, double offset) {
    /** A pure number. */
    public static final PhysicalUnit ONE = new PhysicalUnit("", Dimension.NONE, 1, 0);

    /**
     * Reads a unit such as {@code kWh}, {@code W/m^2}, {@code N.m.s/rad}, {@code %/K} or {@code degC}.
     *
     * @throws IllegalArgumentException if it is not one
     */
    public static PhysicalUnit parse(String symbol) {
        return UnitParser.parse(symbol);
    }

    public double toSi(double value) {
        // Dividing by 100 or 1000 rounds once, where 0.01 is rounded already: 35 % is then exactly 0.35.
        double divisor = Math.rint(1 / factor);
        return (divisor > 1 && 1 / divisor == factor ? value / divisor : value * factor) + offset;
    }

    public double fromSi(double value) {
        return (value - offset) / factor;
    }

    /** Whether both measure the same kind of quantity. */
    public boolean isCompatible(PhysicalUnit other) {
        return dimension.equals(other.dimension);
    }

    /** A value in this unit, in a compatible one. */
    public double convert(double value, PhysicalUnit target) {
        return factor == target.factor && offset == target.offset ? value : target.fromSi(toSi(value));
    }

    /** The unit of a difference, which has no offset. */
    public PhysicalUnit difference() {
        return new PhysicalUnit(symbol, dimension, factor, 0);
    }

    /** What it measures, for a message: "a power". */
    public String kind() {
        return Kinds.name(this);
    }
}
