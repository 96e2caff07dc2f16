package org.hres.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hres.plant.Draft;
import org.hres.plant.PlantMember;
import org.hres.roles.Role;
import org.hres.settings.Key;
import org.hres.settings.Setting;

/** Reads who commands whom, from the components' {@code dispatch} and {@code dcBus}. */
final class Controllers {
    static final Key<String> DISPATCH =
            Key.text("dispatch", "The Dispatch that commands it; a Dispatch that names another is a group under it");
    static final Key<String> DC_BUS =
            Key.text("dcBus", "On a source or a store: the HybridInverter whose DC bus it is on");

    private Controllers() {}

    /** Each member's Dispatch or DC bus, where it names one. Following them must end at the plant's own. */
    static Map<String, String> read(Map<String, Setting> components, Draft draft) {
        List<String> dispatches = draft.members().stream()
                .filter(member -> member.role().isController())
                .map(PlantMember::name)
                .toList();
        Map<String, String> controllers = new HashMap<>();
        components.forEach((name, component) -> {
            if (component.has(DISPATCH)) {
                controllers.put(name, component.at(DISPATCH).oneOf(dispatches));
            }
            if (component.has(DC_BUS)) {
                controllers.put(name, inverter(component, draft.member(name).role(), draft));
            }
        });
        components.forEach((name, component) -> {
            Set<String> seen = new HashSet<>();
            for (String link = name; link != null; link = controllers.get(link)) {
                if (!seen.add(link)) {
                    throw component.at(DISPATCH).refuse("but that leads in a circle");
                }
            }
        });
        return controllers;
    }

    private static String inverter(Setting component, Role role, Draft draft) {
        Setting bus = component.at(DC_BUS);
        if (role != Role.SOURCE && role != Role.STORE) {
            throw bus.error("applies only to a source or a store of the plant");
        }
        if (component.has(DISPATCH)) {
            throw bus.error("rules out dispatch beside it; give that to the HybridInverter");
        }
        List<String> inverters =
                draft.inRole(Role.INVERTER).stream().map(PlantMember::name).toList();
        if (inverters.isEmpty()) {
            throw bus.refuse("but the plant has no HybridInverter");
        }
        return bus.oneOf(inverters);
    }
}
