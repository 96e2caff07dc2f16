package org.hres.plant;

/** The built-in types that a plant wires and meters. A user's FMU can take the role of any of them. */
public final class Roles {
    public static final String WIND = "WindTurbine";
    public static final String PV = "PvArray";
    public static final String STORAGE = "Storage";
    public static final String GENERATOR = "Generator";
    public static final String INVERTER = "HybridInverter";
    public static final String DISPATCH = "Dispatch";
    public static final String GRID = "Grid";

    /** A Dispatch that follows another one. */
    public static final String GROUP = "Group";

    /** A Junction that the wiring put in. */
    public static final String INNER_JUNCTION = "InnerJunction";

    private Roles() {}
}
