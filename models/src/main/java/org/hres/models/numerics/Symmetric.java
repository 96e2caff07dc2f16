package org.hres.models.numerics;

/** Small symmetric matrices. Hipparchus's linear algebra brings number formats and locales, which no FMU can hold. */
public final class Symmetric {
    private static final int SWEEPS = 12;

    private Symmetric() {}

    /**
     * An eigenvalue, and its vector scaled to unit mass.
     *
     * @param value the square of a natural frequency
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Eigenpair(double value, double[] vector) {}

    /** The lower factor L of L Lᵀ. A column whose pivot is not positive is zero. */
    public static double[][] cholesky(double[][] matrix) {
        int size = matrix.length;
        double[][] lower = new double[size][size];
        for (int j = 0; j < size; j++) {
            double pivot = matrix[j][j] - dot(lower[j], lower[j]);
            if (pivot > 0) {
                double root = Math.sqrt(pivot);
                for (int i = j + 1; i < size; i++) {
                    lower[i][j] = (matrix[i][j] - dot(lower[i], lower[j])) / root;
                }
                lower[j][j] = root;
            }
        }
        return lower;
    }

    /** The solutions of K v = λ M v for a positive definite M, in no order, by Jacobi's rotations. */
    public static Eigenpair[] eigenpairs(double[][] stiffness, double[][] mass) {
        double[][] basis = inverse(cholesky(mass));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 1; i < basis.length; i++) {
                for (int j = 0; j < i; j++) {
                    decouple(stiffness, basis[i], basis[j]);
                }
            }
        }
        Eigenpair[] pairs = new Eigenpair[basis.length];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = new Eigenpair(product(basis[i], stiffness, basis[i]), basis[i]);
        }
        return pairs;
    }

    /** uᵀ A v. */
    public static double product(double[] left, double[][] matrix, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * dot(matrix[i], right);
        }
        return sum;
    }

    /** Turns two vectors in their plane until the matrix no longer couples them. */
    private static void decouple(double[][] matrix, double[] first, double[] second) {
        double coupling = product(first, matrix, second);
        if (coupling == 0) {
            return;
        }
        double gap = product(first, matrix, first) - product(second, matrix, second);
        double angle = gap == 0 ? Math.PI / 4 : Math.atan(2 * coupling / gap) / 2;
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int i = 0; i < first.length; i++) {
            double turned = cosine * first[i] + sine * second[i];
            second[i] = cosine * second[i] - sine * first[i];
            first[i] = turned;
        }
    }

    private static double[][] inverse(double[][] lower) {
        int size = lower.length;
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++) {
                    sum -= lower[i][k] * inverse[k][j];
                }
                inverse[i][j] = sum / lower[i][i];
            }
        }
        return inverse;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
