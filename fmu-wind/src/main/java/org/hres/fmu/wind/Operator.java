package org.hres.fmu.wind;

import org.hres.models.wind.control.SteadyState;

/**
 * Whoever demands torque and pitch: the built-in controllers, or the importer. Torques are in N·m and speeds in
 * rad/s, on the generator's side; powers are mechanical, in W, for one turbine.
 */
interface Operator {
    /** Where the turbine settles under the present inputs. The supervisor has its state by now. */
    SteadyState settle(Instant now);

    /** Gives the controllers their first values, once the rotor has its speed and pitch. */
    void start(Instant now);

    /** Sets the derivatives of the controllers and of the pitch. */
    void derivatives(Instant now);

    void conditions();

    void update();

    /** The torque that the generator would have but for the converter's hard limit on power. */
    double torque(Instant now);

    /** A torque with what synthetic inertia adds to it. */
    double withInertia(Instant now, double torque);

    /** What the turbine would give with no limit, when {@link #torque} gives this power. */
    double availablePower(Instant now, double unclippedPower);
}
