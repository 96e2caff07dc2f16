package org.hres.fmu.wind;

/** One way to get from wind to power. The methods are those of a component; only the chosen model's are called. */
interface TurbineModel {
    void start();

    void derivatives();

    void conditions();

    void update();

    void checkRange(double step);

    void outputs();

    /** The power of one turbine in W, before synthetic inertia and the current limit. */
    double powerAtSetPoint();

    /** Whether nothing but the energy meters changes while the inputs are held. If so, it has set their rates. */
    boolean isSteady();
}
