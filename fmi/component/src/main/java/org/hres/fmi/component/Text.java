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

    @Override
    public double number() {
        return 0;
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
