package org.hres.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hres.fmi.component.Real;
import org.hres.plant.Plant;
import org.hres.plant.PlantMember;
import org.hres.report.page.DisplayUnit;
import org.hres.roles.PlantTypes;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.roles.SourceKind;

/** What was built, in a few lines for people. */
public final class PlantOutline {
    private final StartedPlant started;
    private final Map<String, String> lines = new LinkedHashMap<>();

    private PlantOutline(StartedPlant started) {
        this.started = started;
    }

    /** A text for each label, in order; none if the system is no plant. */
    public static Map<String, String> of(StartedPlant started) {
        PlantOutline outline = new PlantOutline(started);
        Plant plant = started.plant();
        for (SourceKind kind : PlantTypes.sourceKinds()) {
            outline.addSize(
                    kind.label(),
                    plant.inRole(Role.SOURCE).stream()
                            .filter(source -> source.type().sourceKind().equals(Optional.of(kind)))
                            .toList());
        }
        outline.addSize("Generators", plant.inRole(Role.GENERATOR));
        outline.addSize("Storage", plant.inRole(Role.STORE));
        outline.addSize("Inverters", plant.inRole(Role.INVERTER));
        started.typicalLoad().ifPresent(load -> outline.lines.put("Load", "about " + power(load)));
        plant.inRole(Role.DISPATCH).forEach(dispatch -> outline.lines.put("Dispatch", outline.rules(dispatch)));
        if (plant.isMetered()) {
            outline.lines.putIfAbsent("Dispatch", "none, and no limits");
        }
        RunCost.of(started).ifPresent(cost -> outline.lines.put("Run time", cost));
        return outline.lines;
    }

    /** One member's type, and its size or its rules. */
    public static String of(StartedPlant started, PlantMember member) {
        PlantOutline outline = new PlantOutline(started);
        String type = member.type().name();
        if (member.role().isController()) {
            return type + ": " + outline.rules(member);
        }
        if (member.role().counter().isPresent()) {
            return type + ": " + outline.size(List.of(member));
        }
        return member.role() == Role.NONE ? type + ", outside the plant" : type;
    }

    private void addSize(String label, List<PlantMember> members) {
        if (!members.isEmpty()) {
            lines.put(label, size(members));
        }
    }

    private String size(List<PlantMember> members) {
        List<String> parts = new ArrayList<>();
        sum(members, member -> started.value(member, RolePort.PEAK_POWER))
                .ifPresent(peak -> parts.add(power(peak) + "p"));
        String alternating = parts.isEmpty() ? "" : " AC";
        sum(members, started::rating).ifPresent(rating -> parts.add(power(rating) + alternating));
        sum(members, member -> started.value(member, RolePort.CAPACITY))
                .ifPresent(capacity -> parts.add(DisplayUnit.text(capacity, "Wh")));
        return parts.isEmpty() ? "size not stated" : String.join(", ", parts);
    }

    private String rules(PlantMember dispatch) {
        List<String> parts = new ArrayList<>();
        parts.add(started.item(dispatch, RolePort.STRATEGY).orElse("its own strategy"));
        addLimit(parts, "export", dispatch, RolePort.EFFECTIVE_EXPORT_LIMIT, RolePort.EXPORT_LIMIT);
        addLimit(parts, "import", dispatch, RolePort.EFFECTIVE_IMPORT_LIMIT, RolePort.IMPORT_LIMIT);
        return String.join(", ", parts);
    }

    private void addLimit(List<String> parts, String flow, PlantMember dispatch, RolePort effective, RolePort set) {
        double limit = started.value(dispatch, dispatch.has(effective) ? effective : set)
                .orElse(Real.UNLIMITED);
        if (limit == 0) {
            parts.add("no " + flow);
        } else {
            parts.add(flow + (limit >= Real.UNLIMITED ? " unlimited" : " up to " + power(limit)));
        }
    }

    /** Nothing unless every member has the value. */
    private static OptionalDouble sum(List<PlantMember> members, Function<PlantMember, OptionalDouble> value) {
        double sum = members.stream()
                .mapToDouble(member -> value.apply(member).orElse(Double.NaN))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }

    private static String power(double watts) {
        return DisplayUnit.text(watts, "W");
    }
}
