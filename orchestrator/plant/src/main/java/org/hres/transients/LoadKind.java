package org.hres.transients;

import java.util.List;
import org.hres.roles.RolePort;

/** A turbine's loads that are counted for fatigue. */
public enum LoadKind {
    SHAFT(RolePort.SHAFT_TORQUE, "shaft torque"),
    TOWER(RolePort.TOWER_BASE_MOMENT, "tower base moment");

    /** Wöhler exponents, from welded steel to composites. Reports show the first. */
    public static final List<Integer> EXPONENTS = List.of(4, 6, 10);

    private final RolePort port;
    private final String label;

    LoadKind(RolePort port, String label) {
        this.port = port;
        this.label = label;
    }

    public RolePort port() {
        return port;
    }

    public String variable() {
        return port.variable();
    }

    public String label() {
        return label;
    }

    /** The dotted name, in a run's summary, of a member's damage-equivalent load. */
    public String equivalentLoad(String member, int exponent) {
        return "transients." + variable() + "." + member + ".damageEquivalentLoad.m" + exponent;
    }
}
