package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.VAR;
import static org.hres.fmi.component.Unit.VOLT_AMPERE;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;

/** A {@link Junction}'s ports for what its members feed into one bus, summed for a Grid. */
final class JoinedTerminals extends Part {
    private final Numbered active = new Numbered();
    private final Numbered reactive = new Numbered();
    private final Numbered ratings = new Numbered();

    private final Real totalActive = output("activePower", WATT).describe("Power that the members feed into the bus");
    private final Real totalReactive = output("reactivePower", VAR).describe("Reactive power that they feed into it");
    private final Real totalRating =
            output("ratedApparentPower", VOLT_AMPERE).nonNegative().describe("Rating of all their converters");

    JoinedTerminals(Part owner) {
        super(owner);
        for (int k = 0; k < Junction.MOST_MEMBERS; k++) {
            int number = k + 1;
            String member = "member " + number;
            active.variables[k] = input("activePower" + number, WATT, 0)
                    .between(-Real.UNLIMITED, Real.UNLIMITED)
                    .describe("Power that " + member + " feeds into the bus");
            reactive.variables[k] = input("reactivePower" + number, VAR, 0)
                    .between(-Real.UNLIMITED, Real.UNLIMITED)
                    .describe("Reactive power that " + member + " feeds into the bus");
            ratings.variables[k] = input("ratedApparentPower" + number, VOLT_AMPERE, 0)
                    .between(0, Real.UNLIMITED)
                    .describe("Rating of the converter of " + member);
        }
        totalActive.dependsOn(active.variables);
        totalReactive.dependsOn(reactive.variables);
        totalRating.dependsOn(ratings.variables);
    }

    void outputs(int members) {
        totalActive.set(active.sum(members));
        totalReactive.set(reactive.sum(members));
        totalRating.set(ratings.sum(members));
    }
}
