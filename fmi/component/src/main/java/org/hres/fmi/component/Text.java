package org.hres.fmi.component;

/** A string parameter. */
public final class Text extends Variable<Text> {
    private final String start;
    private final boolean file;
    private String value;

    Text(String name, String start, boolean file) {
        super(name, Causality.PARAMETER);
        this.start = start;
        this.file = file;
        this.value = start;
    }

    @Override
    Text self() {
        return this;
    }

    public String get() {
        return value;
    }

    public void set(String newValue) {
        value = newValue;
    }

    public String start() {
        return start;
    }

    /** Whether the text is the path of a file that the component reads. */
    public boolean isFile() {
        return file;
    }

    /** Holds where it has left its start value, or where it has not. */
    public Prerequisite isSet(boolean set) {
        return new Prerequisite(this, set ? 2 : 1);
    }

    @Override
    public double number() {
        return value.equals(start) ? 0 : 1;
    }

    @Override
    public void restore(double number) {
        // The text is saved apart from the numbers.
    }

    @Override
    public void check(double number) {
        // No number stands for a text, so none is out of range.
    }
}
