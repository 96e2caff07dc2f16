package org.hres.plant;

import java.util.List;
import java.util.Optional;
import org.hres.fmi.importer.ModelVariable;
import org.hres.master.Master;
import org.hres.master.Probe;
import org.hres.system.Member;
import org.jspecify.annotations.Nullable;

/** The limits of the grid connection, in W, as the plant's Dispatch has them now. Without one there are none. */
final class ConnectionLimits {
    private final double[] limits = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final @Nullable Probe exportProbe;
    private final @Nullable Probe importProbe;

    ConnectionLimits(Master master) {
        Optional<Member> dispatch =
                master.system().inRole(Roles.DISPATCH).stream().findFirst();
        exportProbe = dispatch.map(member -> probe(master, member, "effectiveExportLimit", "exportLimit"))
                .orElse(null);
        importProbe = dispatch.map(member -> probe(master, member, "effectiveImportLimit", "importLimit"))
                .orElse(null);
        refresh();
    }

    void refresh() {
        if (exportProbe != null) {
            exportProbe.read(limits, 0);
        }
        if (importProbe != null) {
            importProbe.read(limits, 1);
        }
    }

    double exportLimit() {
        return limits[0];
    }

    double importLimit() {
        return limits[1];
    }

    private static @Nullable Probe probe(Master master, Member member, String name, String otherName) {
        Optional<ModelVariable> variable =
                member.description().find(name).or(() -> member.description().find(otherName));
        return variable.map(found -> master.probe(member.name(), List.of(found)))
                .orElse(null);
    }
}
