package org.hres.report.page;

/** A headline number, with a line of small print under it. */
public record Figure(String label, String value, String unit, String note) {
    /** From an SI value; see {@link DisplayUnit#of} for the units. */
    public static Figure of(String label, double value, String unit, String note) {
        DisplayUnit shown = DisplayUnit.of(unit, value);
        return new Figure(label, shown.number(value), shown.symbol(), note);
    }
}
