package org.hres.plant;

import java.util.Set;
import org.hres.input.InputException;
import org.hres.roles.Role;
import org.hres.roles.RolePort;

/** Wires the DC side of a HybridInverter. */
final class DcWiring {
    private DcWiring() {}

    /** Gives the bus as a controller on the AC side sees it: as a source and as a store, where it has such. */
    static PortBundle wire(Draft draft, PlantMember inverter, PortBundle source, PortBundle store) {
        if (!draft.inRole(Role.GRID).isEmpty()) {
            throw new InputException(
                    inverter.place(), inverter.name() + " has no grid-side dynamics, so it cannot be used with a Grid");
        }
        if (source.isEmpty() && store.isEmpty()) {
            throw new InputException(
                    inverter.place(),
                    "nothing is on the DC bus of " + inverter.name() + "; give a source or a store dcBus: "
                            + inverter.name());
        }
        source.connect(draft, Line.AVAILABLE, inverter.port(RolePort.AVAILABLE_DC_POWER));
        source.connect(draft, Line.LIMIT, inverter.port(RolePort.DC_POWER_LIMIT));
        store.connect(draft, Line.CHARGE, inverter.port(RolePort.AVAILABLE_DC_CHARGE_POWER));
        store.connect(draft, Line.DISCHARGE, inverter.port(RolePort.AVAILABLE_DC_DISCHARGE_POWER));
        store.connect(draft, Line.DEMAND, inverter.port(RolePort.DC_POWER_DEMAND));

        PortBundle bus = store.only(Set.of(Line.STATE_OF_CHARGE));
        for (Line line : source.ports().keySet()) {
            bus = bus.with(line, PortBundle.ofSource(inverter).port(line));
        }
        for (Line line : store.ports().keySet()) {
            bus = bus.with(line, PortBundle.ofStore(inverter).port(line));
        }
        return bus;
    }
}
