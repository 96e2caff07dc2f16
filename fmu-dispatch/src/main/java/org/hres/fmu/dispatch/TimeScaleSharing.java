package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.dispatch.Recovery;
import org.hres.models.dispatch.StorePair;

/** Gives the ripple of a demand to a fast store, and its trend to a large one. */
final class TimeScaleSharing extends Part {
    enum Rule {
        PROPORTIONAL,
        TIME_SCALE
    }

    private final Choice<Rule> sharing = parameter("sharing", Rule.values(), Rule.PROPORTIONAL)
            .describe(
                    "How stores share: by available power, or with member 1 taking the ripple and member 2 the energy");
    private final Real sharingTime = parameter("sharingTime", SECOND, 60)
            .atLeast(1e-6)
            .tunable()
            .describe("Time constant with which member 2 takes over a change of the demand");
    private final Real dispatchInterval = parameter("dispatchInterval", SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Time for which the demands are held; set it to the communication step");
    private final RecoveryPart recoverySettings = new RecoveryPart(this);

    final State filteredDemand = state("filteredDemand", WATT, "Power demand without its ripple");

    private final Real demand;
    private final StorePair pair = new StorePair();
    private Recovery recovery = recoverySettings.configure();

    TimeScaleSharing(Part owner, Real demand) {
        super(owner);
        this.demand = demand;
        Prerequisite chosen = sharing.is(Rule.TIME_SCALE);
        sharingTime.appliesWhen(chosen);
        dispatchInterval.appliesWhen(chosen);
        filteredDemand.appliesWhen(chosen);
        recoverySettings.appliesWhen(chosen);
        filteredDemand.rateFollows(filteredDemand, demand).startsFrom(demand);
    }

    boolean isChosen() {
        return sharing.get() == Rule.TIME_SCALE;
    }

    void configure(int members) {
        if (isChosen() && members != 2) {
            throw new IllegalArgumentException(
                    "sharing is timeScale, so members must be 2; for more stores, make member 2 another Junction");
        }
        recovery = recoverySettings.configure();
        filteredDemand.setActive(isChosen());
        filteredDemand.setNominal(1e3);
    }

    void start() {
        filteredDemand.set(demand.get());
    }

    void derivatives() {
        if (isChosen()) {
            filteredDemand.setDerivative((demand.get() - filteredDemand.get()) / sharingTime.get());
        }
    }

    void advance(double interval) {
        if (isChosen()) {
            double gap = filteredDemand.get() - demand.get();
            filteredDemand.set(demand.get() + gap * Math.exp(-interval / sharingTime.get()));
        }
    }

    /** Fills in the two stores' demands, from what each can take and give in W. */
    void split(double[] charge, double[] discharge, double fastStateOfCharge, double[] demands) {
        pair.chargePower1 = charge[0];
        pair.chargePower2 = charge[1];
        pair.dischargePower1 = discharge[0];
        pair.dischargePower2 = discharge[1];
        double trend = StorePair.trend(demand.get(), filteredDemand.get(), dispatchInterval.get() / sharingTime.get());
        pair.splitByTimeScale(demand.get(), trend, recovery, fastStateOfCharge);
        demands[0] = pair.demand1;
        demands[1] = pair.demand2;
    }
}
