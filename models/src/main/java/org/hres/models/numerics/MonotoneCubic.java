package org.hres.models.numerics;

/**
 * A curve through tabulated points with a continuous slope that never overshoots them (piecewise cubic Hermite, with
 * the weighted harmonic mean of the secants as each inner slope). Beyond the table it holds the end values.
 * For one thread.
 */
public final class MonotoneCubic {
    private final Knots knots;
    private final double[] values;
    private final double[] slopes;

    // The piece last asked for, as a solver asks for one many times in a row. It never changes a result.
    private double from = Double.NaN;
    private double to;
    private double width;
    private double left;
    private double rise;
    private double leftExcess;
    private double rightExcess;

    /** Takes two or more rising abscissae, and a value for each. */
    public MonotoneCubic(double[] abscissae, double[] values) {
        knots = new Knots(abscissae);
        this.values = values.clone();
        int last = knots.size() - 1;
        slopes = new double[last + 1];
        slopes[0] = knots.secant(0, values);
        slopes[last] = knots.secant(last - 1, values);
        for (int i = 1; i < last; i++) {
            double before = knots.secant(i - 1, values);
            double after = knots.secant(i, values);
            if (before * after > 0) {
                double weightBefore = knots.width(i - 1) + 2 * knots.width(i);
                double weightAfter = 2 * knots.width(i - 1) + knots.width(i);
                slopes[i] = (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after);
            }
        }
    }

    public double at(double x) {
        double inside = x >= from && x < to ? x : enter(x);
        return Knots.bentChord((inside - from) / width, left, rise, leftExcess, rightExcess);
    }

    /** Takes up the piece that is nearest to a point, and gives the nearest point on it. */
    private double enter(double x) {
        double inside = knots.confine(x);
        int cell = knots.cell(inside);
        from = knots.point(cell);
        to = knots.point(cell + 1);
        width = to - from;
        left = values[cell];
        rise = values[cell + 1] - left;
        leftExcess = width * slopes[cell] - rise;
        rightExcess = width * slopes[cell + 1] - rise;
        return inside;
    }
}
