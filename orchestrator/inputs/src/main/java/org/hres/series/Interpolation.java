package org.hres.series;

/** What a signal does between two of its points. */
public enum Interpolation {
    /** A value lasts until the next point. */
    HOLD,
    LINEAR
}
