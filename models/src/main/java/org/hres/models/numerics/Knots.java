package org.hres.models.numerics;

/** The rising abscissae of a table, and the cubic Hermite arithmetic on the cells between them. */
final class Knots {
    private final double[] points;

    /** A solver asks for one cell many times in a row. This only shortens the search, and never changes its result. */
    private int lastCell;

    Knots(double[] points) {
        Require.between("the number of points in a table", points.length, 2, Integer.MAX_VALUE);
        for (int i = 1; i < points.length; i++) {
            Require.below("a table's abscissa", points[i - 1], "the next", points[i]);
        }
        this.points = points.clone();
    }

    int size() {
        return points.length;
    }

    /** The nearest point within the table. */
    double confine(double x) {
        return Limits.clamp(x, points[0], points[points.length - 1]);
    }

    /** The index of the knot that begins the cell around a point. */
    int cell(double x) {
        int last = lastCell;
        if (x >= points[last] && x < points[last + 1]) {
            return last;
        }
        int low = 0;
        int high = points.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (x < points[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        lastCell = low;
        return low;
    }

    double point(int index) {
        return points[index];
    }

    double width(int cell) {
        return points[cell + 1] - points[cell];
    }

    /** How far through a cell a point lies, from 0 to 1. */
    double fraction(int cell, double x) {
        return (x - points[cell]) / width(cell);
    }

    /** The mean slope of tabulated values over a cell. */
    double secant(int cell, double[] values) {
        return (values[cell + 1] - values[cell]) / width(cell);
    }

    /** The cubic through the values and slopes at the two ends of a cell, at a fraction t of the way. */
    double cubic(int cell, double t, double[] values, double[] slopes) {
        return cubic(t, width(cell), values[cell], values[cell + 1], slopes[cell], slopes[cell + 1]);
    }

    static double cubic(double t, double width, double left, double right, double leftSlope, double rightSlope) {
        double rise = right - left;
        return bentChord(t, left, rise, width * leftSlope - rise, width * rightSlope - rise);
    }

    /** The same cubic, from its chord and from how much more than that each end's tangent rises over the cell. */
    static double bentChord(double t, double left, double rise, double leftExcess, double rightExcess) {
        double bend = (1 - t) * leftExcess - t * rightExcess;
        return left + t * (rise + (1 - t) * bend);
    }
}
