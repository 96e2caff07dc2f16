package org.hres.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hres.plant.Draft;
import org.hres.plant.Roles;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.system.Member;

/** Reads a component's {@code dcBus}. */
final class DcBuses {
    static final Key<String> KEY =
            Key.text("dcBus", "On a source or a store: the HybridInverter whose DC bus it is on");

    private DcBuses() {}

    /** The name of the member's inverter; nothing if it is on the AC side. */
    static Optional<String> of(Setting component, Member member, Draft draft) {
        Setting bus = component.at(KEY);
        if (!bus.isPresent()) {
            return Optional.empty();
        }
        if (!Set.of(Roles.PV, Roles.WIND, Roles.STORAGE).contains(member.role())) {
            throw bus.error("applies only to a PvArray, a WindTurbine or a Storage of the plant");
        }
        if (component.has(MemberReader.DISPATCH)) {
            throw bus.error("rules out dispatch beside it; give that to the HybridInverter");
        }
        List<String> inverters =
                draft.inRole(Roles.INVERTER).stream().map(Member::name).toList();
        if (inverters.isEmpty()) {
            throw bus.refuse("but the plant has no HybridInverter");
        }
        return Optional.of(bus.oneOf(inverters));
    }
}
