package org.hres.models.numerics;

import java.util.function.DoubleBinaryOperator;

/**
 * A {@link BicubicSurface} for a caller who stays near one point. It holds that point's cell as a polynomial, which
 * gives the surface's values but for rounding. For one thread.
 */
public final class BicubicPatch implements DoubleBinaryOperator {
    private final BicubicSurface surface;
    private final Cubic constant = new Cubic();
    private final Cubic linear = new Cubic();
    private final Cubic quadratic = new Cubic();
    private final Cubic cubic = new Cubic();
    private final Cubic along = new Cubic();
    private final double[][] corners = new double[4][4];
    private double firstRow = Double.NaN;
    private double lastRow;
    private double firstColumn;
    private double lastColumn;

    /** A polynomial in the distance from a cell's edge. */
    private static final class Cubic {
        double c0;
        double c1;
        double c2;
        double c3;

        /** From the values and the slopes at both ends of a width. */
        void fit(double width, double left, double right, double leftSlope, double rightSlope) {
            double secant = (right - left) / width;
            c0 = left;
            c1 = leftSlope;
            c2 = (3 * secant - 2 * leftSlope - rightSlope) / width;
            c3 = (leftSlope + rightSlope - 2 * secant) / (width * width);
        }

        void fit(double width, double[] ends) {
            fit(width, ends[0], ends[1], ends[2], ends[3]);
        }

        double at(double x) {
            return c0 + x * c1 + x * x * (c2 + x * c3);
        }
    }

    public BicubicPatch(BicubicSurface surface) {
        this.surface = surface;
    }

    @Override
    public double applyAsDouble(double row, double column) {
        if (row >= firstRow && row < lastRow && column >= firstColumn && column < lastColumn) {
            return within(row, column);
        }
        double x = surface.rows.confine(row);
        double y = surface.columns.confine(column);
        int i = surface.rows.cell(x);
        int j = surface.columns.cell(y);
        if (surface.rows.point(i) != firstRow || surface.columns.point(j) != firstColumn) {
            enter(i, j);
        }
        return within(x, y);
    }

    private double within(double row, double column) {
        double x = row - firstRow;
        double y = column - firstColumn;
        return constant.at(y) + x * linear.at(y) + x * x * (quadratic.at(y) + x * cubic.at(y));
    }

    private void enter(int i, int j) {
        firstRow = surface.rows.point(i);
        lastRow = surface.rows.point(i + 1);
        firstColumn = surface.columns.point(j);
        lastColumn = surface.columns.point(j + 1);
        for (int end = 0; end < 4; end++) {
            double[][] values = end < 2 ? surface.values : surface.across;
            double[][] slopes = end < 2 ? surface.down : surface.mixed;
            int k = j + end % 2;
            along.fit(lastRow - firstRow, values[i][k], values[i + 1][k], slopes[i][k], slopes[i + 1][k]);
            corners[0][end] = along.c0;
            corners[1][end] = along.c1;
            corners[2][end] = along.c2;
            corners[3][end] = along.c3;
        }
        double width = lastColumn - firstColumn;
        constant.fit(width, corners[0]);
        linear.fit(width, corners[1]);
        quadratic.fit(width, corners[2]);
        cubic.fit(width, corners[3]);
    }
}
