package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.WATT;

import java.util.Arrays;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.dispatch.Apportioning;

/** A {@link Junction}'s ports for sources, for stores, and for groups, each of which is one source and one store. */
final class JoinedSourcesAndStores extends Part {
    private final Real powerLimit = input("powerLimit", WATT, Real.UNLIMITED)
            .nonNegative()
            .mayBeInfinite()
            .describe("Most that the sources may give together");
    private final Real powerDemand = input("powerDemand", WATT, 0)
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power asked of the stores together, discharge positive");

    final TimeScaleSharing timeScale = new TimeScaleSharing(this, powerDemand);

    private final Numbered capacities = new Numbered();
    private final Numbered available = new Numbered();
    private final Numbered charge = new Numbered();
    private final Numbered discharge = new Numbered();
    private final Numbered statesOfCharge = new Numbered();
    private final Numbered limits = new Numbered();
    private final Numbered demands = new Numbered();
    private final Numbered schedules = new Numbered();

    private final Real totalAvailable;
    private final Real totalCharge;
    private final Real totalDischarge;
    private final Real stateOfCharge;

    JoinedSourcesAndStores(Part owner) {
        super(owner);
        for (int k = 0; k < Junction.MOST_MEMBERS; k++) {
            declareMember(k);
        }
        totalAvailable = output("availablePower", WATT)
                .dependsOn(available.variables)
                .describe("Power that the sources could give");
        totalCharge = output("availableChargePower", WATT)
                .nonNegative()
                .dependsOn(charge.variables)
                .describe("Most that the stores can take");
        totalDischarge = output("availableDischargePower", WATT)
                .nonNegative()
                .dependsOn(discharge.variables)
                .describe("Most that the stores can give");
        stateOfCharge = output("stateOfCharge", ONE)
                .between(0, 1)
                .dependsOn(statesOfCharge.variables)
                .describe("State of charge of the stores, weighted by their capacities");

        Real fastStore = statesOfCharge.variables[0];
        limits.dependOn(available.after(powerLimit));
        demands.dependOn(discharge.after(charge.after(powerDemand, timeScale.filteredDemand, fastStore)));
        schedules.dependOn(available.after(
                discharge.after(charge.after(powerLimit, powerDemand, timeScale.filteredDemand, fastStore))));
    }

    void configure(int members) {
        timeScale.configure(members);
        limits.clear();
        demands.clear();
        schedules.clear();
    }

    void outputs(int members) {
        totalAvailable.set(available.sum(members));
        totalCharge.set(charge.sum(members));
        totalDischarge.set(discharge.sum(members));
        stateOfCharge.set(Apportioning.stateOfCharge(statesOfCharge.read(members), capacities.read(members), members));

        if (powerLimit.get() >= Real.UNLIMITED) {
            Arrays.fill(limits.values, 0, members, Real.UNLIMITED);
        } else {
            Apportioning.limit(powerLimit.get(), available.values, members, limits.values);
        }
        if (timeScale.isChosen()) {
            timeScale.split(charge.values, discharge.values, statesOfCharge.values[0], demands.values);
        } else {
            Apportioning.demand(powerDemand.get(), charge.values, discharge.values, members, demands.values);
        }
        for (int k = 0; k < members; k++) {
            schedules.values[k] = Math.min(limits.values[k], available.values[k]) + demands.values[k];
        }
        limits.write(members);
        demands.write(members);
        schedules.write(members);
    }

    private void declareMember(int k) {
        int number = k + 1;
        String member = "member " + number;
        capacities.variables[k] = parameter("capacity" + number, JOULE, 1500 * 3.6e6)
                .between(0, Real.UNLIMITED)
                .tunable()
                .describe("Capacity of " + member + ", its weight in stateOfCharge");
        available.variables[k] = input("availablePower" + number, WATT, 0)
                .between(-Real.UNLIMITED, Real.UNLIMITED)
                .describe("Power that " + member + " could give as a source");
        charge.variables[k] = input("availableChargePower" + number, WATT, 0)
                .between(0, Real.UNLIMITED)
                .describe("Most that " + member + " can take as a store");
        discharge.variables[k] = input("availableDischargePower" + number, WATT, 0)
                .between(0, Real.UNLIMITED)
                .describe("Most that " + member + " can give as a store");
        statesOfCharge.variables[k] =
                input("stateOfCharge" + number, ONE, 0).between(0, 1).describe("State of charge of " + member);
        limits.variables[k] = output("powerLimit" + number, WATT)
                .nonNegative()
                .describe("Most that " + member + " may give as a source");
        demands.variables[k] =
                output("powerDemand" + number, WATT).describe("Power asked of " + member + " as a store");
        schedules.variables[k] = output("scheduledPower" + number, WATT)
                .describe("Power asked of " + member + " as a group with its own Dispatch");
    }
}
