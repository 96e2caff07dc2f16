package org.hres.plant;

import org.hres.input.InputException;
import org.hres.plant.Offer.Line;
import org.hres.system.Member;

/** Wires the DC side of a HybridInverter. */
final class DcWiring {
    /** Typical of a tracker's DC/DC stage. With the HybridInverter's own, it makes the 96 % of a PvArray's inverter. */
    private static final double TRACKER_EFFICIENCY = 0.985;

    private DcWiring() {}

    /** Gives what the bus offers a Dispatch on the AC side: the lines of a source and of a store, where it has such. */
    static Offer wire(Draft draft, Member inverter, Offer source, Offer store) {
        if (!draft.inRole(Roles.GRID).isEmpty()) {
            throw new InputException(
                    inverter.place(), inverter.name() + " has no grid-side dynamics, so it cannot be used with a Grid");
        }
        if (source.ports().isEmpty() && store.ports().isEmpty()) {
            throw new InputException(
                    inverter.place(),
                    "nothing is on the DC bus of " + inverter.name() + "; give a source or a store dcBus: "
                            + inverter.name());
        }
        source.connect(draft, Line.AVAILABLE, inverter.port("availableDcPower"));
        source.connect(draft, Line.LIMIT, inverter.port("dcPowerLimit"));
        store.connect(draft, Line.CHARGE, inverter.port("availableDcChargePower"));
        store.connect(draft, Line.DISCHARGE, inverter.port("availableDcDischargePower"));
        store.connect(draft, Line.DEMAND, inverter.port("dcPowerDemand"));
        Offer offer = store.part(Line.STATE_OF_CHARGE);
        for (Line line : Line.values()) {
            if (source.port(line).isPresent() || store.port(line).isPresent()) {
                offer = offer.with(line, inverter.port(line.variable));
            }
        }
        return offer;
    }

    /** Makes the inverter of an array on a DC bus a DC/DC stage, unless the user has described it. */
    static void adapt(Draft draft, Member array) {
        draft.setByDefault(array, "inverterEfficiency", TRACKER_EFFICIENCY);
    }
}
