package org.hres.fmi.runtime;

import java.util.List;
import org.hres.fmi.component.Variable;

/** A copy of some variables' numbers. */
final class Values {
    private final Variable<?>[] variables;
    private final double[] numbers;

    Values(List<Variable<?>> chosen) {
        variables = chosen.toArray(new Variable<?>[0]);
        numbers = new double[variables.length];
        capture();
    }

    void capture() {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = variables[i].number();
        }
    }

    void restore() {
        for (int i = 0; i < numbers.length; i++) {
            variables[i].restore(numbers[i]);
        }
    }

    boolean changed() {
        for (int i = 0; i < numbers.length; i++) {
            if (variables[i].number() != numbers[i]) {
                return true;
            }
        }
        return false;
    }
}
