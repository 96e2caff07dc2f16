package org.hres.plant;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hres.roles.Role;
import org.hres.system.Member;
import org.hres.system.Recording;
import org.hres.system.WiredSystem;

/** A wired system, with what each of its members is in the plant. It may have no member with a role at all. */
public final class Plant {
    private final WiredSystem system;
    private final Topology topology;
    private final Map<String, PlantMember> members = new LinkedHashMap<>();

    /** Takes the types from the members of the same names, and all else from the system. */
    public Plant(WiredSystem system, Collection<PlantMember> typed, Topology topology) {
        this.system = system;
        this.topology = topology;
        Map<String, PlantMember> byName = new HashMap<>();
        typed.forEach(member -> byName.put(member.name(), member));
        for (Member member : system.members()) {
            members.put(
                    member.name(),
                    Objects.requireNonNull(byName.get(member.name())).with(member));
        }
    }

    public WiredSystem system() {
        return system;
    }

    public Topology topology() {
        return topology;
    }

    /** In the system's order. */
    public List<PlantMember> members() {
        return List.copyOf(members.values());
    }

    public PlantMember member(String name) {
        return Objects.requireNonNull(members.get(name), name);
    }

    public List<PlantMember> inRole(Role role) {
        return members.values().stream().filter(member -> member.role() == role).toList();
    }

    /** Whether there is anything to meter: a load, a source, a store, a generator or an inverter. */
    public boolean isMetered() {
        return system.feeds().stream().anyMatch(feed -> feed.name().equals(PlantFeeds.LOAD))
                || members.values().stream()
                        .anyMatch(member -> member.role().counter().isPresent());
    }

    public Plant withRecording(Recording recording) {
        return new Plant(system.withRecording(recording), members.values(), topology);
    }
}
