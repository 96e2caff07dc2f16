package org.hres.fmu.wind;

/** One way to get from wind to power. The methods are those of a component; only the chosen model's are called. */
interface TurbineModel {
    void start();

    void derivatives();

    void conditions();

    void update();

    void outputs();

    /** Whether nothing but the energy meters changes while the inputs are held. If so, it has set their rates. */
    boolean isSteady();
}
