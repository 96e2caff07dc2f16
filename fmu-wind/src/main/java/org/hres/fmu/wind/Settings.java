package org.hres.fmu.wind;

import org.hres.fmi.component.Real;

/** The convention that a parameter left at zero is derived from the others. */
final class Settings {
    private Settings() {}

    static double orDerived(Real parameter, double derived) {
        return parameter.get() > 0 ? parameter.get() : derived;
    }
}
