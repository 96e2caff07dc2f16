package org.hres.results;

/** Takes the result rows in order of time. */
@FunctionalInterface
public interface RowObserver {
    /** The array holds one value for each column, time first, and is used again for the next row. */
    void row(double[] values);
}
