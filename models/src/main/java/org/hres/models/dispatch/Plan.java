package org.hres.models.dispatch;

/**
 * What a dispatcher decides. The net power, less the curtailed power, plus the storage, generator and unserved powers
 * is the grid power. Mutable, so that planning allocates nothing.
 */
public final class Plan {
    public double windLimit;
    public double pvLimit;
    public double otherLimit;
    public double storagePower;
    public double generatorPower;
    public double gridPower;
    public double curtailedPower;
    public double unservedPower;
}
