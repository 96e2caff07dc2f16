package org.hres.network;

import java.util.Arrays;

/** The extremes of one solution, and how many buses and branches are beyond their limits. */
record Survey(
        Extreme lowestVoltage,
        Extreme highestVoltage,
        Extreme highestLoading,
        int underVoltages,
        int overVoltages,
        int overloads) {

    /** A bus that a generator holds at a limit is not beyond it for its last digits. */
    private static final double ROUNDING = 1e-9;

    /** A value, and the index of the bus or the branch that has it. */
    record Extreme(double value, int index) {}

    static Survey of(LoadFlow.Solution solution, double minimumVoltage, double maximumVoltage) {
        double[] voltages = solution.voltages();
        return new Survey(
                extreme(voltages, -1),
                extreme(voltages, 1),
                extreme(solution.loadings(), 1),
                beyond(voltages, minimumVoltage, -1),
                beyond(voltages, maximumVoltage, 1),
                beyond(solution.loadings(), 1, 1));
    }

    private static Extreme extreme(double[] values, int direction) {
        int index = 0;
        for (int i = 1; i < values.length; i++) {
            if (direction * values[i] > direction * values[index]) {
                index = i;
            }
        }
        return new Extreme(values.length == 0 ? 0 : values[index], index);
    }

    private static int beyond(double[] values, double limit, int direction) {
        return (int) Arrays.stream(values)
                .filter(value -> direction * (value - limit) > ROUNDING)
                .count();
    }
}
