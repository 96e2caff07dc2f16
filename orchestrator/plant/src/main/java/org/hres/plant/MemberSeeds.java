package org.hres.plant;

import java.util.Optional;

/** Gives each member that makes random numbers a seed of its own, unless the user has. */
public final class MemberSeeds {
    /** More than a study has runs, so that no member repeats another's draw. */
    private static final long SPACING = 10_000_019;

    private MemberSeeds() {}

    /** The first such member gets the run's seed itself. */
    public static void apply(Draft draft, long seed) {
        long next = seed;
        for (PlantMember member : draft.members()) {
            Optional<String> parameter = member.seedParameter();
            if (parameter.isPresent()) {
                draft.setByDefault(member, parameter.get(), (int) next);
                next += SPACING;
            }
        }
    }
}
