package org.hres.fmi.component;

/** A Boolean variable. */
public final class Flag extends Variable<Flag> {
    private final boolean start;
    private boolean value;

    Flag(String name, Causality causality, boolean start) {
        super(name, causality);
        this.start = start;
        this.value = start;
    }

    @Override
    Flag self() {
        return this;
    }

    public boolean get() {
        return value;
    }

    public void set(boolean newValue) {
        if (newValue != value) {
            leave(number());
            value = newValue;
        }
    }

    /** The prerequisite that this parameter has a value. */
    public Prerequisite is(boolean accepted) {
        return new Prerequisite(this, 1L << (accepted ? 1 : 0));
    }

    public boolean start() {
        return start;
    }

    @Override
    public double number() {
        return value ? 1 : 0;
    }

    @Override
    public void restore(double number) {
        value = number != 0;
    }

    @Override
    public void check(double number) {
        if (number != 0 && number != 1) {
            throw refusal(Whole.wholeText(number), "true or false");
        }
    }
}
