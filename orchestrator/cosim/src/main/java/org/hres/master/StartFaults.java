package org.hres.master;

import java.util.List;
import org.hres.input.Faults;
import org.hres.input.InputException;
import org.hres.system.Algorithm;
import org.hres.system.BuiltIn;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Recording;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** Finds the members that refuse their parameters. A system stops at the first, so this starts each one alone. */
public final class StartFaults {
    private StartFaults() {}

    /** Only for built-in members, which start with any input left open. */
    public static void add(List<Member> members, FmuLibrary library, Faults faults) {
        for (Member member : members) {
            if (member.source() instanceof BuiltIn) {
                WiredSystem alone = new WiredSystem(
                        member.name(),
                        new Timeline(0, 1, member.pace().multiple()),
                        List.of(member),
                        List.of(),
                        List.of(),
                        List.of(),
                        Algorithm.standard(member.place()),
                        Recording.all(member.place()));
                faults.check(() -> new Master(alone, library, unused -> {}).close());
            }
        }
    }

    /** A system's refusal to start, with those of the members that it does not name. */
    public static InputException with(InputException refusal, WiredSystem system, FmuLibrary library) {
        Faults faults = new Faults();
        faults.add(refusal);
        add(
                system.members().stream()
                        .filter(member -> !refusal.faults().get(0).contains(": " + member.name() + ": "))
                        .toList(),
                library,
                faults);
        return faults.together();
    }
}
