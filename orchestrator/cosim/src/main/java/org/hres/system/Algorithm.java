package org.hres.system;

import java.util.OptionalDouble;

/**
 * How the master couples its members.
 *
 * @param iterateLoops whether a step is repeated until the values that close a loop agree
 * @param stepTolerance if present, each step is divided until no connected value changes by more, relative to its size
 * @param solverTolerance the relative tolerance that the FMUs' own solvers are given
 * @param place where it was declared, for errors
 */
public record Algorithm(
        Order order, boolean iterateLoops, OptionalDouble stepTolerance, OptionalDouble solverTolerance, String place) {

    /** Gauss-Seidel at a fixed step. */
    public static Algorithm standard(String place) {
        return new Algorithm(Order.GAUSS_SEIDEL, false, OptionalDouble.empty(), OptionalDouble.empty(), place);
    }

    public Algorithm iterating(boolean iterate) {
        return new Algorithm(order, iterate, stepTolerance, solverTolerance, place);
    }

    /** The order in which values travel. */
    public enum Order {
        /** Along the dependencies, within the step. */
        GAUSS_SEIDEL,
        /** All at once, from the end of the step before. */
        JACOBI
    }
}
