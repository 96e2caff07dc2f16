package org.hres.models.storage;

/** A sum that carries its rounding error forward (Knuth's two-sum), so that millions of small steps lose nothing. */
public final class Sum {
    public double value;

    /** What rounding has left out of the value. */
    public double remainder;

    Sum() {}

    void add(double term) {
        double owed = term + remainder;
        double next = value + owed;
        double taken = next - value;
        remainder = (value - (next - taken)) + (owed - taken);
        value = next;
    }

    void set(double exact) {
        value = exact;
        remainder = 0;
    }
}
