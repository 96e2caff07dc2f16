package org.hres.weather.formats;

import java.util.List;

/**
 * Where a table holds a measure.
 *
 * @param parts the table's columns, which are summed if there are several
 * @param unit as written; empty if the file states none
 * @param height m above ground, or NaN
 */
record MeasureColumn(Measure measure, List<Integer> parts, String unit, double height) {}
