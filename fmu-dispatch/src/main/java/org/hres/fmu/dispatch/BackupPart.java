package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.dispatch.Situation;

/** Decides when the backup generator runs. */
final class BackupPart extends Part {
    /** A share of the generator's rating, or of the store's capacity, that is mere rounding. */
    private static final double NEGLIGIBLE = 1e-8;

    final Real stopStateOfCharge = parameter("cycleStopStateOfCharge", ONE, 0.8)
            .between(0, 1)
            .tunable()
            .describe("State of charge up to which the generator charges");

    final Real rating = input("availableGeneratorPower", WATT, 0)
            .between(0, Real.UNLIMITED)
            .describe("Most that the generator can give; 0 for no generator");
    final Real minimum = input("minimumGeneratorPower", WATT, 0)
            .between(0, Real.UNLIMITED)
            .describe("Minimum load of the generator while it runs");
    final Real commitment = input("committedGeneratorPower", WATT, 0)
            .between(0, Real.UNLIMITED)
            .describe("Power that the generator makes anyway, because it may not stop yet");

    private final Condition needed = condition("generatorNeeded", "Sources, store and grid cannot serve the load");
    private final Condition charged = condition("cycleComplete", "The store needs no more charge from the generator");
    private final Flag cycling = memory("cycling", false).describe("The generator is in a charging cycle");
    private final Real switchTime =
            memory("cycleSwitchTime", SECOND).describe("Time at which a cycle last began or ended");

    BackupPart(Part owner) {
        super(owner);
    }

    void start() {
        switchTime.set(-Real.UNLIMITED);
    }

    void describe(Situation situation) {
        situation.generatorRating = rating.get();
        situation.generatorMinimum = minimum.get();
        situation.generatorCommitment = commitment.get();
        situation.generatorNeeded = needed.holds();
        situation.generatorCycling = cycling.get();
    }

    /** Tracks the conditions, given the load in W that nothing else can serve. */
    void conditions(Situation situation, double shortfall) {
        if (rating.get() == 0) {
            needed.track(-1);
            charged.track(1);
            return;
        }
        needed.track(Math.max(-1, shortfall / rating.get() - NEGLIGIBLE));
        double roomForGenerator = situation.chargePower - Math.max(0, situation.netPower());
        charged.track(NEGLIGIBLE
                + Math.max(situation.stateOfCharge - stopStateOfCharge.get(), -roomForGenerator / rating.get()));
    }

    /** Starts or ends a cycle. Until time moves on, the change can be taken back, so inputs may settle in any order. */
    void updateCycle() {
        boolean justSwitched = time() <= switchTime.get();
        boolean before = cycling.get() != justSwitched;
        boolean now = !charged.holds() && (before || needed.holds());
        if (now != cycling.get()) {
            cycling.set(now);
            switchTime.set(justSwitched ? -Real.UNLIMITED : time());
        }
    }
}
