package org.hres.fmi.runtime;

/** Whom an FMU is made for. One library serves both. */
public enum Flavour {
    STANDARD,
    /**
     * For the model that OpenModelica wraps around Model Exchange. That ends initialisation before it sets parameters,
     * and maybe before it sets inputs, so initialisation goes on until the first event. See also {@link EventPrompts}.
     */
    OPEN_MODELICA
}
