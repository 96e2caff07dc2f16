package org.hres.roles;

/**
 * A plot of one variable over time, with a curve for each component whose type asks for it.
 *
 * @param unit the unit to show it in, such as {@code rpm}
 */
public record VariablePlot(String variable, String title, String unit, Runs runs) {
    /** The runs whose report has the plot. */
    public enum Runs {
        TRANSIENT,
        ALL
    }

    /** The plot of every store. */
    public static final VariablePlot STATE_OF_CHARGE =
            new VariablePlot(RolePort.STATE_OF_CHARGE.variable(), "State of charge", "%", Runs.ALL);
}
