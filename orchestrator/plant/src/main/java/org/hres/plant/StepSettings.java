package org.hres.plant;

import org.hres.roles.Role;
import org.hres.roles.RolePort;

/** Tells a wired plant's members of their step. */
public final class StepSettings {
    /** From this step on, in s, a dynamic source's power at one instant says little about the step. */
    private static final double LONG_STEP = 5;

    private StepSettings() {}

    /** Takes the system's step in s. */
    public static void apply(Draft draft, double step) {
        for (PlantMember member : draft.members()) {
            double ownStep = step * member.member().pace().multiple();
            if (member.role() != Role.NONE) {
                draft.setByDefault(member, RolePort.DISPATCH_INTERVAL, ownStep);
            }
            boolean canRepeat = member.member().description().capabilities().canSaveState();
            if (ownStep >= LONG_STEP && member.role() == Role.SOURCE && member.isDynamic() && canRepeat) {
                draft.replace(draft.member(member.name()).lookingAhead());
            }
        }
    }
}
