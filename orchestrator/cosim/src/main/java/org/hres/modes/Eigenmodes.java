package org.hres.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.hres.master.RunException;

/**
 * The modes of a state matrix. It is first split into groups of states that act on each other both ways. A group's
 * eigenvalues and participation factors do not depend on the rest, and equal lags in a chain then cause no trouble.
 */
final class Eigenmodes {
    final List<Eigenmode> modes = new ArrayList<>();

    /** States that are in no loop and have no lag of their own: counters, and integrators that are held. */
    final BitSet idle = new BitSet();

    /** States whose rate has a corner within their own group; any other corner changes no mode. */
    final BitSet cornered = new BitSet();

    private final List<String> names;

    Eigenmodes(Jacobian jacobian, List<String> names) {
        double[][] matrix = jacobian.matrix;
        this.names = names;
        BitSet[] follows = closure(matrix);
        BitSet done = new BitSet();
        for (int first = 0; first < matrix.length; first = done.nextClearBit(first + 1)) {
            int member = first;
            int[] group =
                    follows[first].stream().filter(j -> follows[j].get(member)).toArray();
            for (int state : group) {
                done.set(state);
                cornered.set(state, Arrays.stream(group).anyMatch(jacobian.corners[state]::get));
            }
            if (group.length == 0) {
                idle.set(first);
            } else {
                addModes(new Array2DRowRealMatrix(matrix, false).getSubMatrix(group, group), group);
            }
        }
        modes.sort(Comparator.comparing((Eigenmode mode) -> mode.angularFrequency() == 0)
                .thenComparingDouble(mode -> mode.angularFrequency() == 0 ? -mode.growthRate() : mode.dampingRatio()));
    }

    /** For each state, all those that its rate follows, directly or not; by Warshall's algorithm. */
    private static BitSet[] closure(double[][] matrix) {
        BitSet[] follows = new BitSet[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            follows[i] = new BitSet();
            for (int j = 0; j < matrix.length; j++) {
                follows[i].set(j, matrix[i][j] != 0);
            }
        }
        for (int via = 0; via < matrix.length; via++) {
            for (BitSet row : follows) {
                if (row.get(via)) {
                    row.or(follows[via]);
                }
            }
        }
        return follows;
    }

    /** A complex pair's vectors come as two real columns, the real part and then the imaginary one. */
    private void addModes(RealMatrix block, int[] group) {
        EigenDecomposition eigen = decompose(block);
        RealMatrix right = eigen.getV();
        RealMatrix left = new SingularValueDecomposition(right).getSolver().getInverse();
        int column = 0;
        while (column < group.length) {
            double omega = Math.abs(eigen.getImagEigenvalue(column));
            int last = omega > 0 ? column + 1 : column;
            double[] factors = new double[group.length];
            for (int k = 0; k < group.length; k++) {
                factors[k] = Math.hypot(right.getEntry(k, column), right.getEntry(k, last))
                        * Math.hypot(left.getEntry(column, k), left.getEntry(last, k));
            }
            modes.add(new Eigenmode(eigen.getRealEigenvalue(column), omega, shares(factors, group)));
            column = last + 1;
        }
    }

    private static EigenDecomposition decompose(RealMatrix block) {
        try {
            return new EigenDecomposition(block);
        } catch (MathIllegalStateException failure) {
            throw new RunException("the eigenvalues do not converge at this operating point", failure);
        }
    }

    private List<Eigenmode.Share> shares(double[] factors, int[] group) {
        double sum = 0;
        for (double factor : factors) {
            sum += factor;
        }
        List<Eigenmode.Share> shares = new ArrayList<>();
        for (int k = 0; k < group.length; k++) {
            shares.add(new Eigenmode.Share(names.get(group[k]), factors[k] / sum));
        }
        shares.sort(Comparator.comparingDouble(share -> -share.share()));
        return shares;
    }
}
