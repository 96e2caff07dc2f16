package org.hres.roles;

/** A controller's pair of ports for one class of sources. */
public enum DispatchChannel {
    WIND(RolePort.AVAILABLE_WIND_POWER, RolePort.WIND_POWER_LIMIT),
    PV(RolePort.AVAILABLE_PV_POWER, RolePort.PV_POWER_LIMIT),
    /** For every further kind of source, so that a new kind needs no change to the controller. */
    OTHER(RolePort.AVAILABLE_OTHER_POWER, RolePort.OTHER_POWER_LIMIT);

    private final RolePort available;
    private final RolePort limit;

    DispatchChannel(RolePort available, RolePort limit) {
        this.available = available;
        this.limit = limit;
    }

    public RolePort available() {
        return available;
    }

    public RolePort limit() {
        return limit;
    }
}
