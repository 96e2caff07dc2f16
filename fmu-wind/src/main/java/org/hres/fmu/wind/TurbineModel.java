package org.hres.fmu.wind;

/** One way to get from wind to power. The methods are those of a component; only the chosen model's are called. */
interface TurbineModel {
    void start();

    void derivatives();

    void conditions();

    void update();

    void checkRange(double step);

    void outputs();

    void details();

    /** The power of one turbine in W, before synthetic inertia and the current limit. */
    double powerAtSetPoint();

    /** Whether {@link #hold} can take it through a step with the inputs held. If not, a solver does. */
    boolean hasClosedForm();

    /** Goes to the state in which it spends such a step, and gives the energy meters their rates there. */
    void hold();
}
