package org.hres.models.wind.control;

/** What the supervisor has the turbine do. The order is that of the FMI enumeration. */
public enum OperatingState {
    /** Too little wind: feathered and braked. */
    PARKED,
    /** Pitching in and gaining speed, with the generator off. */
    STARTING,
    PRODUCING,
    /** Too much wind: feathered, with the generator helping to slow the rotor. */
    STORM_SHUTDOWN,
    /** On demand or after an overspeed: feathered and braked, with the generator off. */
    EMERGENCY_STOP;

    /** Whether the pitch loop is closed. In the other states the blades go to feather. */
    public boolean regulatesSpeed() {
        return this == STARTING || this == PRODUCING;
    }

    public boolean generates() {
        return this == PRODUCING || this == STORM_SHUTDOWN;
    }

    public boolean brakes() {
        return this == PARKED || this == EMERGENCY_STOP;
    }
}
