package org.hres.fmi.component;

/** An integer variable. */
public final class Whole extends Variable<Whole> {
    private final int start;
    private int minimum = Integer.MIN_VALUE;
    private int maximum = Integer.MAX_VALUE;
    private int value;

    Whole(String name, Causality causality, int start) {
        super(name, causality);
        this.start = start;
        this.value = start;
    }

    @Override
    Whole self() {
        return this;
    }

    /** Refuses values outside two bounds, both included. */
    public Whole between(int lower, int upper) {
        minimum = lower;
        maximum = upper;
        return this;
    }

    public int get() {
        return value;
    }

    public void set(int newValue) {
        if (newValue != value) {
            leave(value);
            value = newValue;
        }
    }

    public int start() {
        return start;
    }

    public int minimum() {
        return minimum;
    }

    public int maximum() {
        return maximum;
    }

    @Override
    public double number() {
        return value;
    }

    @Override
    public void restore(double number) {
        value = (int) number;
    }

    @Override
    public void check(double number) {
        if (!(number >= minimum && number <= maximum)) {
            throw refusal(wholeText(number), "between " + minimum + " and " + maximum);
        }
    }

    static String wholeText(double number) {
        return Math.abs(number) < 1e15 ? Long.toString((long) number) : Double.toString(number);
    }
}
