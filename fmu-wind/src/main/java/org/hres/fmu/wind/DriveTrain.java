package org.hres.fmu.wind;

/** The depth of the model. */
enum DriveTrain {
    POWER_CURVE,
    ONE_MASS,
    TWO_MASS,
    FLEXIBLE
}
