package org.hres.master;

import java.util.List;
import org.hres.master.Wiring.Output;

/**
 * Finds the assumed values that an exchange gives back unchanged, by Broyden's method. Its first step is plain
 * substitution; unlike substitution, it also converges where the loop's gain is above one.
 */
final class LoopSolver {
    static final int ITERATIONS = 50;
    private static final double TOLERANCE = 1e-10;

    /** A curve that saturates can trap the method in a cycle, so from this iteration on an overshoot is halved. */
    private static final int FIRST_GUARDED = 8;

    private static final int MOST_HALVINGS = 4;

    private final List<Output> assumed;
    private final double[] values;
    private final double[] scale;
    private final double[] residual;
    private final double[] move;
    private final double[][] inverse;
    private int halvings;

    LoopSolver(List<Output> assumed, double[] values) {
        this.assumed = assumed;
        this.values = values;
        int size = assumed.size();
        scale = new double[size];
        residual = new double[size];
        move = new double[size];
        inverse = new double[size][size];
    }

    /** Assumes that each value stays as it was last. */
    void assumeLatest() {
        for (int i = 0; i < scale.length; i++) {
            values[assumed.get(i).assumedSlot()] = values[assumed.get(i).slot];
        }
    }

    /** Whether the last exchange gave back what it assumed. */
    boolean agrees() {
        for (Output output : assumed) {
            double given = values[output.slot];
            double difference = Math.abs(given - values[output.assumedSlot()]);
            if (!(difference <= TOLERANCE * Math.max(1, Math.abs(given)))) {
                return false;
            }
        }
        return true;
    }

    /** Moves the assumed values after an exchange; the first of a step is iteration 0. */
    void improve(int iteration) {
        if (iteration >= FIRST_GUARDED && halvings < MOST_HALVINGS && hasOvershot()) {
            halveMove();
            return;
        }
        halvings = 0;
        int size = scale.length;
        double[] change = new double[size];
        for (int i = 0; i < size; i++) {
            Output output = assumed.get(i);
            if (iteration == 0) {
                scale[i] = Math.max(1, Math.abs(values[output.slot]));
            }
            double latest = (values[output.slot] - values[output.assumedSlot()]) / scale[i];
            change[i] = latest - residual[i];
            residual[i] = latest;
        }
        if (iteration == 0) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    inverse[i][j] = i == j ? -1 : 0;
                }
            }
        } else {
            updateInverse(change);
        }
        for (int i = 0; i < size; i++) {
            Output output = assumed.get(i);
            move[i] = -dot(inverse[i], residual);
            values[output.assumedSlot()] = output.port.variable().type().isFloat()
                    ? values[output.assumedSlot()] + move[i] * scale[i]
                    : values[output.slot];
        }
    }

    String names() {
        return String.join(", ", assumed.stream().map(each -> each.port.name()).toList());
    }

    /** Whether the last move left a larger residual, which points back. */
    private boolean hasOvershot() {
        double[] latest = new double[scale.length];
        for (int i = 0; i < latest.length; i++) {
            latest[i] = (values[assumed.get(i).slot] - values[assumed.get(i).assumedSlot()]) / scale[i];
        }
        return dot(latest, latest) >= dot(residual, residual) && dot(latest, move) < 0;
    }

    private void halveMove() {
        halvings++;
        for (int i = 0; i < move.length; i++) {
            move[i] /= 2;
            if (assumed.get(i).port.variable().type().isFloat()) {
                values[assumed.get(i).assumedSlot()] -= move[i] * scale[i];
            }
        }
    }

    /** The least change to the inverse Jacobian that explains the last move. */
    private void updateInverse(double[] change) {
        double length = dot(change, change);
        for (int i = 0; i < change.length && length > 0; i++) {
            double error = move[i] - dot(inverse[i], change);
            for (int j = 0; j < change.length; j++) {
                inverse[i][j] += error * change[j] / length;
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
