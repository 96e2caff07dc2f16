package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.models.dispatch.Recovery;
import org.hres.models.dispatch.Sharing;
import org.hres.models.dispatch.StorePair;
import org.hres.models.numerics.Limits;

/** Makes two sources, stores or groups look like one, so that a plant of any size needs only one-to-one connections. */
public final class Junction extends Component {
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
            .describe("Time constant with which member 2 takes over a change of the demand, in timeScale");
    private final Real dispatchInterval = parameter("dispatchInterval", SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Time for which the demands are held; set it to the communication step");
    private final RecoveryPart recoverySettings = new RecoveryPart(this);

    private final Real powerLimit = input("powerLimit", WATT, Real.UNLIMITED)
            .nonNegative()
            .mayBeInfinite()
            .describe("Most that the two sources may give together");
    private final Real powerDemand = input("powerDemand", WATT, 0)
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power asked of the two stores together, discharge positive");
    private final Member first = new Member(this, 1);
    private final Member second = new Member(this, 2);
    private final State filteredDemand = state("filteredDemand", WATT, "Power demand without its ripple");

    private final Real availablePower = output("availablePower", WATT)
            .dependsOn(first.available, second.available)
            .describe("Power that the two sources could give");
    private final Real chargePower = output("availableChargePower", WATT)
            .nonNegative()
            .dependsOn(first.chargePower, second.chargePower)
            .describe("Most that the two stores can take");
    private final Real dischargePower = output("availableDischargePower", WATT)
            .nonNegative()
            .dependsOn(first.dischargePower, second.dischargePower)
            .describe("Most that the two stores can give");
    private final Real stateOfCharge = output("stateOfCharge", ONE)
            .between(0, 1)
            .dependsOn(first.stateOfCharge, second.stateOfCharge)
            .describe("State of charge of the two stores, weighted by their capacities");

    private final StorePair stores = new StorePair();
    private Recovery recovery = recoverySettings.configure();

    public Junction() {
        super("Junction", "Joins two sources, stores or groups: sums what they offer, and splits a limit or a demand.");
        declareDependencies(first);
        declareDependencies(second);
    }

    @Override
    public void configure(Resources resources) {
        recovery = recoverySettings.configure();
        filteredDemand.setActive(sharing.get() == Rule.TIME_SCALE);
        filteredDemand.setNominal(1e3);
    }

    @Override
    public void start() {
        filteredDemand.set(powerDemand.get());
    }

    @Override
    public void derivatives() {
        if (filteredDemand.isActive()) {
            filteredDemand.setDerivative((powerDemand.get() - filteredDemand.get()) / sharingTime.get());
        }
    }

    @Override
    public boolean advance(double interval) {
        if (filteredDemand.isActive()) {
            double gap = filteredDemand.get() - powerDemand.get();
            filteredDemand.set(powerDemand.get() + gap * Math.exp(-interval / sharingTime.get()));
        }
        return true;
    }

    @Override
    public void outputs() {
        availablePower.set(first.available.get() + second.available.get());
        chargePower.set(first.chargePower.get() + second.chargePower.get());
        dischargePower.set(first.dischargePower.get() + second.dischargePower.get());
        double capacity = first.capacity.get() + second.capacity.get();
        double weight = capacity > 0 ? first.capacity.get() / capacity : 0.5;
        stateOfCharge.set(
                Limits.clamp(weight * first.stateOfCharge.get() + (1 - weight) * second.stateOfCharge.get(), 0, 1));

        splitDemand();
        first.command(limit(first, second), stores.demand1);
        second.command(limit(second, first), stores.demand2);
    }

    private double limit(Member member, Member other) {
        if (powerLimit.get() >= Real.UNLIMITED) {
            return Real.UNLIMITED;
        }
        double room = Sharing.room(powerLimit.get(), member.available.get(), other.available.get());
        return Sharing.limit(room, member.available.get(), other.available.get());
    }

    private void splitDemand() {
        stores.chargePower1 = first.chargePower.get();
        stores.chargePower2 = second.chargePower.get();
        stores.dischargePower1 = first.dischargePower.get();
        stores.dischargePower2 = second.dischargePower.get();
        double demand = powerDemand.get();
        if (sharing.get() == Rule.PROPORTIONAL) {
            stores.splitInProportion(demand);
        } else {
            double trend = StorePair.trend(demand, filteredDemand.get(), dispatchInterval.get() / sharingTime.get());
            stores.splitByTimeScale(demand, trend, recovery, first.stateOfCharge.get());
        }
    }

    private void declareDependencies(Member member) {
        member.limit.dependsOn(powerLimit, first.available, second.available);
        member.demand.dependsOn(
                powerDemand,
                filteredDemand,
                first.stateOfCharge,
                first.chargePower,
                second.chargePower,
                first.dischargePower,
                second.dischargePower);
        member.schedule.dependsOn(
                powerLimit,
                first.available,
                second.available,
                powerDemand,
                filteredDemand,
                first.stateOfCharge,
                first.chargePower,
                second.chargePower,
                first.dischargePower,
                second.dischargePower);
    }

    /** The variables of one side, whose names end in its number. */
    private static final class Member extends Part {
        final Real capacity;
        final Real available;
        final Real chargePower;
        final Real dischargePower;
        final Real stateOfCharge;
        final Real limit;
        final Real demand;
        final Real schedule;

        Member(Part owner, int number) {
            super(owner);
            String member = "member " + number;
            capacity = parameter("capacity" + number, JOULE, 1500 * 3.6e6)
                    .between(0, Real.UNLIMITED)
                    .tunable()
                    .describe("Capacity of " + member + ", its weight in stateOfCharge");
            available = input("availablePower" + number, WATT, 0)
                    .between(-Real.UNLIMITED, Real.UNLIMITED)
                    .describe("Power that " + member + " could give as a source");
            chargePower = input("availableChargePower" + number, WATT, 0)
                    .between(0, Real.UNLIMITED)
                    .describe("Most that " + member + " can take as a store");
            dischargePower = input("availableDischargePower" + number, WATT, 0)
                    .between(0, Real.UNLIMITED)
                    .describe("Most that " + member + " can give as a store");
            stateOfCharge =
                    input("stateOfCharge" + number, ONE, 0).between(0, 1).describe("State of charge of " + member);
            limit = output("powerLimit" + number, WATT)
                    .nonNegative()
                    .describe("Most that " + member + " may give as a source");
            demand = output("powerDemand" + number, WATT).describe("Power asked of " + member + " as a store");
            schedule = output("scheduledPower" + number, WATT)
                    .describe("Power asked of " + member + " as a group with its own Dispatch");
        }

        void command(double powerLimit, double powerDemand) {
            limit.set(powerLimit);
            demand.set(powerDemand);
            schedule.set(Math.min(powerLimit, available.get()) + powerDemand);
        }
    }
}
