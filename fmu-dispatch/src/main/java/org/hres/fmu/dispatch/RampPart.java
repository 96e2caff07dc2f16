package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.WATT;
import static org.hres.fmi.component.Unit.WATT_PER_SECOND;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Timer;

/**
 * Remembers the grid power of the last interval for ramp-rate limiting. It takes the mean from an integral, so it
 * does not matter whether an importer sets the next inputs before or after the interval's event.
 */
final class RampPart extends Part {
    /** In s: the interval where none is set, and the shortest one. */
    private static final double DEFAULT_INTERVAL = 1;

    private static final double SHORTEST_INTERVAL = 1e-4;

    private final Real rampRateLimit = parameter("rampRateLimit", WATT_PER_SECOND, 80e3 / 60)
            .between(0, Real.UNLIMITED)
            .tunable()
            .describe("Fastest change of the grid power");
    private final Real dispatchInterval = parameter("dispatchInterval", SECOND, 0)
            .nonNegative()
            .describe(
                    "Time over which rampRateLimiting measures a change; set it to the communication step; 0 means 1 s");

    final State plannedEnergy = state("plannedEnergy", JOULE, "Grid energy planned so far in this interval");
    private final Real previousGridPower =
            memory("previousGridPower", WATT).describe("Mean grid power planned in the last interval");
    private final Real origin =
            memory("firstIntervalStart", SECOND).describe("Time at which the first interval started");
    private final Real intervals = memory("intervalsDone", ONE).nonNegative().describe("Intervals that have ended");
    private final Timer intervalEnd = timer("intervalEnd", "Time at which this interval ends");

    RampPart(Part owner) {
        super(owner);
    }

    /** Gives the largest change in W from one interval to the next. */
    double configure(boolean used) {
        plannedEnergy.setActive(used);
        double step = rampRateLimit.get() * interval();
        plannedEnergy.setNominal(Math.max(1, step * interval()));
        return step;
    }

    void start() {
        if (plannedEnergy.isActive()) {
            origin.set(time());
            intervalEnd.schedule(time() + interval());
        }
    }

    void update() {
        if (intervalEnd.isDue()) {
            // An importer may come late, so the mean is over the time that has really gone.
            double done = Math.max(intervals.get() + 1, Math.floor((time() - origin.get()) / interval() + 0.5));
            previousGridPower.set(plannedEnergy.get() / ((done - intervals.get()) * interval()));
            plannedEnergy.set(0);
            intervals.set(done);
            intervalEnd.schedule(origin.get() + (done + 1) * interval());
        }
    }

    /** In W, or NaN in the first interval. */
    double previousGridPower() {
        return intervals.get() > 0 ? previousGridPower.get() : Double.NaN;
    }

    private double interval() {
        return dispatchInterval.get() > 0 ? Math.max(SHORTEST_INTERVAL, dispatchInterval.get()) : DEFAULT_INTERVAL;
    }
}
