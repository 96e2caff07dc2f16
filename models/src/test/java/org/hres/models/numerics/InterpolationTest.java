package org.hres.models.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class InterpolationTest {
    @Property(tries = 200, seed = "1")
    void curveStaysBetweenItsNeighbouringPoints(
            @ForAll @Size(5) List<@DoubleRange(min = -100, max = 100) Double> values,
            @ForAll @DoubleRange(min = 1, max = 4) double x) {
        double[] y = values.stream().mapToDouble(Double::doubleValue).toArray();
        MonotoneCubic curve = new MonotoneCubic(new double[] {0, 1, 4, 4.1, 9}, y);
        assertThat(curve.at(x)).isBetween(Math.min(y[1], y[2]) - 1e-12, Math.max(y[1], y[2]) + 1e-12);
        assertThat(curve.at(-5)).isEqualTo(y[0]);
        assertThat(curve.at(1e300)).isCloseTo(y[4], within(1e-12));
    }

    @Property(tries = 100, seed = "2")
    void surfaceIsExactForAQuadraticAwayFromItsBorder(
            @ForAll @DoubleRange(min = 1, max = 4) double x, @ForAll @DoubleRange(min = -1, max = 2) double y) {
        double[] rows = {0, 1, 3, 4, 7};
        double[] columns = {-3, -1, 2, 2.5};
        double[][] table = Arrays.stream(rows)
                .mapToObj(row -> Arrays.stream(columns)
                        .map(column -> quadratic(row, column))
                        .toArray())
                .toArray(double[][]::new);
        assertThat(new BicubicSurface(rows, columns, table).at(x, y)).isCloseTo(quadratic(x, y), within(1e-12));
    }

    private static double quadratic(double x, double y) {
        return x * x - 3 * x * y + 2 * y * y + x * x * y;
    }
}
