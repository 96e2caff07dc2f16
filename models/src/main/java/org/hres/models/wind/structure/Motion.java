package org.hres.models.wind.structure;

/** The coordinates of a {@link Structure} at one instant, in SI. It is filled in place, since a solver must not allocate. */
public final class Motion {
    /** Of the hub. */
    public double speed;

    public double pitch;

    /** At the blades' tips; flapwise is downwind and edgewise is forward, before twist and pitch turn them. */
    public double flap;

    public double flapRate;
    public double edge;
    public double edgeRate;

    /** At the tower's top, downwind. */
    public double tower;

    public double towerRate;
}
