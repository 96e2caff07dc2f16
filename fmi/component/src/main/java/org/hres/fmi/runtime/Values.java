package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Variable;

/** A copy of some variables' numbers. The reals, which most are, stand apart so that they need no virtual call. */
final class Values {
    private final Real[] reals;
    private final double[] realNumbers;
    private final Variable<?>[] others;
    private final double[] otherNumbers;

    Values(List<Variable<?>> chosen) {
        List<Real> realList = new ArrayList<>();
        List<Variable<?>> otherList = new ArrayList<>();
        for (Variable<?> variable : chosen) {
            if (variable instanceof Real real) {
                realList.add(real);
            } else {
                otherList.add(variable);
            }
        }
        reals = realList.toArray(new Real[0]);
        realNumbers = new double[reals.length];
        others = otherList.toArray(new Variable<?>[0]);
        otherNumbers = new double[others.length];
        capture();
    }

    void capture() {
        for (int i = 0; i < reals.length; i++) {
            realNumbers[i] = reals[i].get();
        }
        for (int i = 0; i < others.length; i++) {
            otherNumbers[i] = others[i].number();
        }
    }

    void restore() {
        for (int i = 0; i < reals.length; i++) {
            reals[i].set(realNumbers[i]);
        }
        for (int i = 0; i < others.length; i++) {
            others[i].restore(otherNumbers[i]);
        }
    }

    boolean changed() {
        for (int i = 0; i < reals.length; i++) {
            if (reals[i].get() != realNumbers[i]) {
                return true;
            }
        }
        for (int i = 0; i < others.length; i++) {
            if (others[i].number() != otherNumbers[i]) {
                return true;
            }
        }
        return false;
    }
}
