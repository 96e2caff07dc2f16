package org.hres.fmi.runtime;

import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Variable;

/** Whom an FMU is made for. One library serves both. */
public enum Flavour {
    STANDARD,
    /**
     * For the model that OpenModelica wraps around Model Exchange. That ends initialisation before it sets parameters,
     * and maybe before it sets inputs, so initialisation goes on until the first event. See also {@link EventPrompts}.
     */
    OPEN_MODELICA;

    /** Whether a Boolean input is a real, since OpenModelica passes a Boolean on too late. */
    public boolean isLevel(Variable<?> variable) {
        return this == OPEN_MODELICA && variable instanceof Flag && variable.causality() == Causality.INPUT;
    }
}
