package org.hres.models.numerics;

/**
 * A surface through a rectangular table with continuous slopes, exact for quadratics away from the border. Beyond the
 * table it holds the edge values. Unlike Hipparchus's, it allocates nothing to evaluate and is sound in border cells.
 */
public final class BicubicSurface {
    final Knots rows;
    final Knots columns;
    final double[][] values;
    final double[][] across;
    final double[][] down;
    final double[][] mixed;

    /** Takes rising abscissae for the rows and for the columns, and the values row by row. */
    public BicubicSurface(double[] rowAbscissae, double[] columnAbscissae, double[][] table) {
        rows = new Knots(rowAbscissae);
        columns = new Knots(columnAbscissae);
        values = new double[rows.size()][];
        across = new double[rows.size()][];
        down = new double[rows.size()][columns.size()];
        mixed = new double[rows.size()][];
        double[] column = new double[rows.size()];
        for (int j = 0; j < columns.size(); j++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = table[i][j];
            }
            double[] slopes = slopes(rows, column);
            for (int i = 0; i < column.length; i++) {
                down[i][j] = slopes[i];
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            values[i] = table[i].clone();
            across[i] = slopes(columns, values[i]);
            mixed[i] = slopes(columns, down[i]);
        }
    }

    public double at(double row, double column) {
        double x = rows.confine(row);
        double y = columns.confine(column);
        int i = rows.cell(x);
        int j = columns.cell(y);
        double t = columns.fraction(j, y);
        return Knots.cubic(
                rows.fraction(i, x),
                rows.width(i),
                columns.cubic(j, t, values[i], across[i]),
                columns.cubic(j, t, values[i + 1], across[i + 1]),
                columns.cubic(j, t, down[i], mixed[i]),
                columns.cubic(j, t, down[i + 1], mixed[i + 1]));
    }

    /** The slope of the parabola through each point and its neighbours; at the ends, the secant. */
    private static double[] slopes(Knots knots, double[] values) {
        int last = knots.size() - 1;
        double[] slopes = new double[last + 1];
        slopes[0] = knots.secant(0, values);
        slopes[last] = knots.secant(last - 1, values);
        for (int i = 1; i < last; i++) {
            double before = knots.width(i - 1);
            double after = knots.width(i);
            slopes[i] = (after * knots.secant(i - 1, values) + before * knots.secant(i, values)) / (before + after);
        }
        return slopes;
    }
}
