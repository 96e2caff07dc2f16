package org.hres.models.dispatch;

import org.hres.models.numerics.Limits;

/**
 * Plans the powers of one interval. A strategy only chooses the grid power to aim for, and the one above which
 * sources are curtailed. The store closes as much of the gap as it can, and the grid takes the rest within its limits.
 */
public record Dispatcher(Strategy strategy, GridLimits grid, Targets targets) {
    /** The part of the load that sources, store and grid together cannot serve; negative if they have more. */
    public double shortfall(Situation situation) {
        return -situation.netPower() - situation.dischargePower - grid.importLimit();
    }

    /** Fills in the plan for a situation. */
    public void plan(Situation situation, Plan plan) {
        double generator = generatorPower(situation);
        double surplus = situation.netPower() + generator;
        double target = grid.clamp(target(situation));
        double chargeLimit =
                grid.chargesStore() ? situation.chargePower : Limits.clamp(surplus, 0, situation.chargePower);
        double storage = Limits.clamp(target - surplus, 0 - chargeLimit, situation.dischargePower);

        double ceiling = grid.clamp(ceiling(situation));
        double windAndPv = Math.max(0, situation.windPower) + Math.max(0, situation.pvPower);
        double generation = windAndPv + Math.max(0, situation.otherPower);
        // Where the store closes the whole gap, rounding must not show as curtailed or unserved power.
        double supply = storage == target - surplus ? target : surplus + storage;
        double curtailed = Limits.clamp(supply - ceiling, 0, generation);
        double dumped = Limits.clamp(supply - curtailed - grid.exportLimit(), 0, generator);
        double headroom = Math.min(situation.chargePower + storage, targets.headroom() * generation);
        double spare = supply > ceiling ? ceiling - supply : Math.max(ceiling - supply, headroom);
        double room = Math.max(0, generation + spare);

        plan.otherLimit = Sharing.otherLimit(room, situation.otherPower, windAndPv, situation.hasOtherSources);
        double roomLeft = Math.max(0, room - plan.otherLimit);
        plan.windLimit = Sharing.limit(roomLeft, situation.windPower, situation.pvPower);
        plan.pvLimit = Sharing.limit(roomLeft, situation.pvPower, situation.windPower);
        plan.storagePower = storage;
        plan.generatorPower = curtailed < generation ? generator : generator - dumped;
        plan.gridPower = grid.clamp(supply - curtailed - dumped);
        plan.curtailedPower = curtailed;
        plan.unservedPower = Math.max(0, -supply - grid.importLimit());
    }

    private double target(Situation situation) {
        return switch (strategy) {
            case FIRMING -> targets.exportTarget();
            case SELF_CONSUMPTION, LOAD_FOLLOWING, CYCLE_CHARGING -> 0;
            case PEAK_SHAVING -> 0 - targets.importTarget();
            case RAMP_RATE_LIMITING -> rampTarget(situation);
            case SCHEDULE -> situation.scheduledPower;
        };
    }

    private double rampTarget(Situation situation) {
        double previous = situation.previousGridPower;
        double wanted = situation.netPower()
                + targets.recovery().power(situation.stateOfCharge, situation.chargePower, situation.dischargePower);
        return Double.isNaN(previous)
                ? wanted
                : Limits.clamp(wanted, previous - targets.rampStep(), previous + targets.rampStep());
    }

    private double ceiling(Situation situation) {
        if (strategy == Strategy.RAMP_RATE_LIMITING && !Double.isNaN(situation.previousGridPower)) {
            return situation.previousGridPower + targets.rampStep();
        }
        return strategy == Strategy.SCHEDULE && targets.curtailToSchedule()
                ? situation.scheduledPower
                : grid.exportLimit();
    }

    private double generatorPower(Situation situation) {
        double wanted = situation.generatorCommitment;
        if (situation.generatorCycling) {
            wanted = Math.max(situation.chargePower - situation.netPower(), situation.generatorMinimum);
        } else if (situation.generatorNeeded) {
            wanted = Math.max(shortfall(situation), situation.generatorMinimum);
        }
        return Math.min(Math.max(wanted, situation.generatorCommitment), situation.generatorRating);
    }
}
