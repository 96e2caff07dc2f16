package org.hres.plant;

import java.util.List;
import java.util.Optional;
import org.hres.master.Master;
import org.hres.master.Probe;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.system.Port;

/** The limits of the grid connection, in W, as the plant's Dispatch has them now. Without one there are none. */
final class ConnectionLimits {
    private final Limit export;
    private final Limit imports;

    ConnectionLimits(Master master, Plant plant) {
        Optional<PlantMember> dispatch = plant.inRole(Role.DISPATCH).stream().findFirst();
        export = new Limit(
                master,
                dispatch.flatMap(member ->
                        member.port(RolePort.EFFECTIVE_EXPORT_LIMIT).or(() -> member.port(RolePort.EXPORT_LIMIT))));
        imports = new Limit(
                master,
                dispatch.flatMap(member ->
                        member.port(RolePort.EFFECTIVE_IMPORT_LIMIT).or(() -> member.port(RolePort.IMPORT_LIMIT))));
        refresh();
    }

    void refresh() {
        export.refresh();
        imports.refresh();
    }

    double exportLimit() {
        return export.watts();
    }

    double importLimit() {
        return imports.watts();
    }

    private static final class Limit {
        private final Optional<Probe> probe;
        private final double factor;
        private final double[] value = {Double.POSITIVE_INFINITY};

        Limit(Master master, Optional<Port> port) {
            probe = port.map(found -> master.probe(found.member(), List.of(found.variable())));
            factor = port.map(Port::factor).orElse(1.0);
        }

        void refresh() {
            probe.ifPresent(present -> present.read(value, 0));
        }

        double watts() {
            return factor * value[0];
        }
    }
}
