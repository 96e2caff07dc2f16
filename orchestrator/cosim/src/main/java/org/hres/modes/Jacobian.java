package org.hres.modes;

import java.util.Arrays;
import java.util.BitSet;
import org.hres.master.RunException;

/** The state matrix A = ∂f/∂x, by central differences. */
final class Jacobian {
    private static final double STEP = 1e-6;

    /** Slopes to either side that differ by more than this share, and this many per second, mark a corner. */
    private static final double CORNER = 0.05;

    final double[][] matrix;

    /** The rates at the operating point. */
    final double[] rates;

    /** For each rate, the states over which it has a corner there, as at a limit or at the edge of a deadband. */
    final BitSet[] corners;

    Jacobian(CoupledSystem system) {
        double[] point = system.point();
        matrix = new double[point.length][point.length];
        corners = new BitSet[point.length];
        Arrays.setAll(corners, unused -> new BitSet());
        rates = system.rates(point);
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            double step = STEP * Math.max(1, Math.abs(point[j]));
            moved[j] = point[j] + step;
            double[] above = system.rates(moved);
            moved[j] = point[j] - step;
            double[] below = system.rates(moved);
            for (int i = 0; i < point.length; i++) {
                matrix[i][j] = (above[i] - below[i]) / (2 * step);
                if (!Double.isFinite(matrix[i][j])) {
                    throw new RunException("the rate of " + system.names().get(i) + " has no finite slope here");
                }
                if (Math.abs(above[i] - 2 * rates[i] + below[i]) / step > CORNER * (1 + Math.abs(matrix[i][j]))) {
                    corners[i].set(j);
                }
            }
        }
    }
}
