package org.hres.models.wind.structure;

/** What the air does to a {@link Structure} at one instant, in SI. It is filled in place. */
public final class AirLoads {
    public double torque;

    /** Along the shaft. */
    public double thrust;

    /** On the blades' modes. */
    public double flapForce;

    public double edgeForce;

    /** The dynamic pressure on the tower. */
    public double pressure;
}
