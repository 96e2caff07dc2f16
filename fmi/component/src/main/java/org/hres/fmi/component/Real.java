package org.hres.fmi.component;

/** A floating-point variable, in an SI unit. */
public sealed class Real extends Variable<Real> permits State {
    /** Stands for "no limit" and "never" in start values, where many tools cannot read an infinity. */
    public static final double UNLIMITED = 1e30;

    /** By how much rounding may carry an input past a bound of size 1. */
    private static final double ROUNDING = 1e-9;
    /** A power near zero may be the difference of two of many megawatts. */
    private static final double POWER_SIZE = 1e3;

    /** First, so that it shares a cache line with what a set looks at. */
    private double value;

    private final Unit unit;
    private final double start;
    private final boolean continuous;
    private double minimum = Double.NEGATIVE_INFINITY;
    private double maximum = Double.POSITIVE_INFINITY;
    private boolean minimumExcluded;
    private boolean infinityAllowed;
    private boolean shownInSi;
    private boolean timed;
    private boolean usual;

    Real(String name, Causality causality, Unit unit, double start, boolean continuous) {
        super(name, causality);
        this.unit = unit;
        this.start = start;
        this.continuous = continuous;
        this.value = start;
    }

    @Override
    final Real self() {
        return this;
    }

    /** Refuses zero and less. */
    public final Real positive() {
        minimumExcluded = true;
        return atLeast(0);
    }

    /** Refuses less than zero. */
    public final Real nonNegative() {
        return atLeast(0);
    }

    /** Refuses less than the bound. */
    public final Real atLeast(double bound) {
        minimum = bound;
        return this;
    }

    /** Refuses more than the bound. */
    public final Real atMost(double bound) {
        maximum = bound;
        return this;
    }

    /** Refuses values outside two bounds, both included. */
    public final Real between(double lower, double upper) {
        return atLeast(lower).atMost(upper);
    }

    /** Accepts positive infinity, as a limit or a shunt resistance may. */
    public final Real mayBeInfinite() {
        infinityAllowed = true;
        return this;
    }

    /** Drops the unit's display unit: for a temperature difference, or a corner frequency in rad/s. */
    public final Real shownInSi() {
        shownInSi = true;
        return this;
    }

    /** Says that an output moves with time itself. */
    public final Real followsTime() {
        timed = true;
        return this;
    }

    /** Marks an input that nearly every use drives. Where a tool wants each input driven, the others get defaults. */
    public final Real usuallyDriven() {
        usual = true;
        return this;
    }

    public final boolean isFollowingTime() {
        return timed;
    }

    public final boolean isUsuallyDriven() {
        return usual;
    }

    /** Holds where it has left its start value, or where it has not. An input has if anything drives it. */
    public final Prerequisite isSet(boolean set) {
        return new Prerequisite(this, set ? 2 : 1);
    }

    public final double get() {
        return value;
    }

    public final void set(double newValue) {
        leave(value);
        value = newValue;
    }

    public final Unit unit() {
        return unit;
    }

    public final double start() {
        return start;
    }

    public final double minimum() {
        return minimum;
    }

    public final double maximum() {
        return maximum;
    }

    public final boolean isMinimumExcluded() {
        return minimumExcluded;
    }

    public final boolean isShownInSi() {
        return shownInSi;
    }

    @Override
    public final boolean isContinuous() {
        return continuous;
    }

    @Override
    public final double number() {
        return value;
    }

    @Override
    public final void restore(double number) {
        value = number;
    }

    @Override
    public final void check(double number) {
        if (!Double.isFinite(number) && !(infinityAllowed && number == Double.POSITIVE_INFINITY)) {
            throw refusal(Double.toString(number), "a finite number");
        }
        if (number < minimum || (minimumExcluded && number == minimum)) {
            throw refusal(withUnit(number), (minimumExcluded ? "above " : "at least ") + withUnit(minimum));
        }
        if (number > maximum) {
            throw refusal(withUnit(number), "at most " + withUnit(maximum));
        }
    }

    /** An input that is a rounding error beyond a bound is taken to be at it. */
    @Override
    public final double admit(double number) {
        double taken = number;
        if ((number < minimum || number > maximum) && causality() == Causality.INPUT) {
            double bound = number < minimum ? minimum : maximum;
            double size = Math.max(Math.abs(bound), unit == Unit.WATT ? POWER_SIZE : 1);
            taken = Math.abs(number - bound) <= ROUNDING * size ? bound : number;
        }
        check(taken);
        return taken;
    }

    private String withUnit(double number) {
        boolean whole = Math.abs(number) < 1e15 && number == Math.floor(number);
        String text = whole ? Long.toString((long) number) : Double.toString(number);
        return unit == Unit.ONE ? text : text + " " + unit.symbol();
    }
}
