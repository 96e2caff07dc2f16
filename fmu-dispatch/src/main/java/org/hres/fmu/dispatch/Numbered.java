package org.hres.fmu.dispatch;

import org.hres.fmi.component.Real;
import org.hres.fmi.component.Variable;
import org.hres.models.dispatch.Apportioning;

/** One variable for each member of a {@link Junction}, with their values as an array. */
final class Numbered {
    final Real[] variables = new Real[Junction.MOST_MEMBERS];
    final double[] values = new double[Junction.MOST_MEMBERS];

    /** Takes up the values of the first members, and gives them. */
    double[] read(int count) {
        for (int k = 0; k < count; k++) {
            values[k] = variables[k].get();
        }
        return values;
    }

    /** Gives the first members their values. */
    void write(int count) {
        for (int k = 0; k < count; k++) {
            variables[k].set(values[k]);
        }
    }

    double sum(int count) {
        return Apportioning.sum(read(count), count);
    }

    /** Sets an output to zero for every member, the unused ones among them. */
    void clear() {
        for (Real variable : variables) {
            variable.set(0);
        }
    }

    /** Declares that this output of every member follows some variables. */
    void dependOn(Variable<?>... knowns) {
        for (Real variable : variables) {
            variable.dependsOn(knowns);
        }
    }

    /** These variables, after some others. */
    Variable<?>[] after(Variable<?>... others) {
        Variable<?>[] all = new Variable<?>[others.length + variables.length];
        System.arraycopy(others, 0, all, 0, others.length);
        System.arraycopy(variables, 0, all, others.length, variables.length);
        return all;
    }
}
