package org.hres.weather.formats;

import java.util.List;

/**
 * Where a table holds a measure.
 *
 * @param parts the table's columns, of which {@code kind} makes one value
 * @param unit as written; empty if the file states none
 * @param height m above ground, or NaN
 */
record MeasureColumn(Measure measure, List<Integer> parts, String unit, double height, Kind kind) {
    /** How a column was found. */
    enum Kind {
        /** By its format, its name or the user. Several parts are summed. */
        SURE,
        /** By a name that is likely its own. If it cannot be read, it is passed over with a warning. */
        LIKELY,
        /** The same, as the eastward and the northward part of the wind. */
        VECTOR
    }

    MeasureColumn(Measure measure, List<Integer> parts, String unit, double height) {
        this(measure, parts, unit, height, Kind.SURE);
    }

    MeasureColumn with(String newUnit, double newHeight) {
        return new MeasureColumn(measure, parts, newUnit, newHeight, kind);
    }
}
