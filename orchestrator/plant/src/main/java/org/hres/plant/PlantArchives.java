package org.hres.plant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.roles.Role;
import org.hres.ssp.MemberNote;
import org.hres.ssp.SspWriter;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.WiredSystem;

/** A plant in an SSP archive, whose annotations keep the name of each member's type. */
public final class PlantArchives {
    private static final String TOP_SYSTEM = "plant";
    private static final String STANDALONE = "";
    private static final String NO_ROLE = "none";

    private PlantArchives() {}

    public static SspWriter writer(Plant plant, FmuLibrary library, Consumer<String> warn) throws IOException {
        return new SspWriter(plant.system(), TOP_SYSTEM, member -> note(plant.member(member.name())), library, warn);
    }

    /** The plant of a system that was read from an archive, with that archive's notes. */
    public static Plant plant(
            WiredSystem system, Map<String, MemberNote> notes, Topology topology, Consumer<String> warn) {
        List<PlantMember> members = new ArrayList<>();
        for (Member member : system.members()) {
            MemberNote note = Objects.requireNonNull(notes.get(member.name()));
            PlantMember typed = new PlantMember(
                    member, type(member, note.role()), note.role().equals(STANDALONE));
            RoleCheck.advise(typed, warn);
            members.add(note.looksAhead() ? typed.lookingAhead() : typed);
        }
        Plant plant = new Plant(
                system.withMembers(members.stream().map(PlantMember::member).toList()), members, topology);
        Unmetered.warn(plant, warn);
        return plant;
    }

    private static String note(PlantMember member) {
        if (member.standalone()) {
            return STANDALONE;
        }
        return member.role() == Role.NONE ? NO_ROLE : member.type().name();
    }

    private static PlantType type(Member member, String note) {
        return note.equals(STANDALONE) || note.equals(NO_ROLE)
                ? PlantMember.typeOf(member.description())
                : PlantTypes.named(note).orElseGet(() -> PlantTypes.ofComponent(note));
    }
}
