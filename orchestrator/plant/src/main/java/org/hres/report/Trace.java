package org.hres.report;

/** A curve to draw, in SI. Its arrays are shared, so that a page stores each once: do not change them. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Trace(double[] x, double[] y) {
    /** Whether any value is a number other than zero. */
    public boolean shows() {
        for (double value : y) {
            if (Math.abs(value) > 0) {
                return true;
            }
        }
        return false;
    }
}
