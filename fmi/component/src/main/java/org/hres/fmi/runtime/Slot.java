package org.hres.fmi.runtime;

import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** A variable with what a get or a set has to know of it, worked out once. */
final class Slot {
    final int reference;
    final Variable<?> variable;

    /** The variable again, if it is a real. */
    final @Nullable Real real;

    /** What must be up to date before a read, as bits of {@link Model}. */
    final int needs;

    /** A real input takes any number between these two as it is. Nothing lies between them for other variables. */
    final double lowest;

    final double highest;

    /** The next one in its bucket of the index. */
    final @Nullable Slot next;

    /** The one that was asked for after it, last time. A master asks in the same order at every step. */
    Slot successor = this;

    /** For an input, whether a condition's margin moves with it under the present parameters. */
    boolean movesMargins = true;

    Slot(Variable<?> variable, @Nullable Slot next) {
        this.variable = variable;
        this.next = next;
        reference = variable.valueReference();
        needs = needs(variable);
        real = variable instanceof Real known ? known : null;
        if (real != null && variable.causality() == Causality.INPUT) {
            lowest = real.isMinimumExcluded() ? Math.nextUp(real.minimum()) : Math.max(real.minimum(), -Real.UNLIMITED);
            highest = Math.min(real.maximum(), Real.UNLIMITED);
        } else {
            lowest = 1;
            highest = 0;
        }
    }

    private static int needs(Variable<?> variable) {
        if (variable.causality().isSettable()) {
            return 0;
        }
        if (variable instanceof State) {
            return Model.EVENTS;
        }
        if (variable.causality() != Causality.OUTPUT) {
            return Model.EVENTS | Model.LOCALS;
        }
        return Model.EVENTS | Model.OUTPUTS | (variable.isDetail() ? Model.DETAILS : 0);
    }
}
