package org.hres.models.storage;

import org.hres.models.numerics.Limits;

/** A whole store as the grid sees it: converter, medium and ageing. One instance serves one thread. */
public final class Store {
    /** Far more than a step can need: the state of charge crosses the window at most twice in it. */
    static final int MOST_PIECES = 100_000;

    /** While the response lag settles, a piece lasts this share of its time constant plus of the time gone. */
    private static final double LAG_STRIDE = 0.1;

    /** The share of the ratings within which the lag counts as settled. */
    private static final double SETTLED = 1e-9;

    private final Converter converter;
    private final Medium medium;
    private final Ageing ageing;
    private final Flow flow = new Flow();

    public Store(Converter converter, Medium medium, Ageing ageing) {
        this.converter = converter;
        this.medium = medium;
        this.ageing = ageing;
    }

    /** In J. Capacity that fades takes its share of the content with it. */
    public double storedEnergy(StoreState state) {
        return health(state) * medium.energy(state.stateOfCharge.value);
    }

    /** The present capacity over the capacity when new. */
    public double health(StoreState state) {
        return ageing.health(state.lifeUsed);
    }

    /** The flows at this instant, under a demand in W. The result holds until the next call on this store. */
    public Flow flow(StoreState state, double demand) {
        state.health = health(state);
        double target = withinRatings(demand);
        boolean lags = converter.responseTime() > 0;
        double request = passable(state, lags ? withinRatings(state.response) : target);
        medium.flow(state, converter.storeSide(request), flow);
        passConverter(request);
        flow.responseRate = lags ? (target - state.response) / converter.responseTime() : 0;
        flow.lossPower += ageing.fadeRate(flow.ageingRate) * state.health * medium.energy(state.stateOfCharge.value);
        return flow;
    }

    /** The largest constant power in W that the store can take for a duration in s, or at this instant for zero. */
    public double availableChargePower(StoreState state, double duration) {
        return available(state, -converter.chargeRating(), duration);
    }

    /** The largest constant power in W that the store can give for a duration in s, or at this instant for zero. */
    public double availableDischargePower(StoreState state, double duration) {
        return available(state, converter.dischargeRating(), duration);
    }

    /** Moves the state on by an interval in s under a constant demand in W. The capacity fades at its end. */
    public void advance(StoreState state, double demand, double interval) {
        state.health = health(state);
        double target = withinRatings(demand);
        double lifeUsed = state.lifeUsed;
        double left = interval;
        for (int piece = 0; left > 0; piece++) {
            if (piece == MOST_PIECES) {
                throw new IllegalArgumentException("the store cannot cover a step of " + interval + " s; shorten it");
            }
            double duration = advancePiece(state, target, interval - left, left);
            state.chargedEnergy.add(Math.max(0, -flow.gridPower) * duration);
            state.dischargedEnergy.add(Math.max(0, flow.gridPower) * duration);
            state.lossEnergy.add(flow.lossPower * duration);
            state.equivalentCycles += flow.cycleRate * duration;
            lifeUsed += flow.ageingRate * duration;
            left -= duration;
        }
        state.lifeUsed = lifeUsed;
        state.lossEnergy.add((state.health - health(state)) * medium.energy(state.stateOfCharge.value));
        medium.window.mark(state);
    }

    /** Holds the lagged demand at its mean over a piece, which never spans a change of direction. */
    private double advancePiece(StoreState state, double target, double gone, double left) {
        double lag = converter.responseTime();
        double gap = lag > 0 ? state.response - target : 0;
        double longest = left;
        double request = target;
        double settled = SETTLED * (converter.chargeRating() + converter.dischargeRating());
        if (Math.abs(gap) > settled) {
            longest = Math.min(left, LAG_STRIDE * (lag + gone));
            if (state.response * target < 0 && Math.abs(state.response) > settled) {
                longest = Math.min(longest, lag * Math.log(-gap / target));
            }
            request = withinRatings(target + gap * Decay.mean(longest / lag));
        }
        request = passable(state, request);
        medium.window.mark(state);
        double duration = medium.step(state, converter.storeSide(request), longest, flow);
        passConverter(request);
        state.response = gap == 0 ? target : target + gap * Math.exp(-duration / lag);
        return duration;
    }

    private double available(StoreState state, double rating, double duration) {
        state.health = health(state);
        double wanted = converter.storeSide(rating);
        double possible;
        if (duration > 0) {
            possible = medium.holdable(state, wanted, duration);
        } else {
            medium.flow(state, wanted, flow);
            possible = flow.terminalPower;
        }
        return Math.abs(possible == wanted ? rating : withinRatings(converter.gridSide(possible)));
    }

    /** Completes the medium's flows with the converter's and with ageing. Adding zero clears a negative zero. */
    private void passConverter(double request) {
        flow.gridPower = (flow.limited ? converter.gridSide(flow.terminalPower) : request) + 0.0;
        flow.lossPower += flow.terminalPower - flow.gridPower;
        flow.ageingRate = ageing.rate(flow.temperature, flow.cycleRate);
    }

    private static double passable(StoreState state, double power) {
        return Limits.clamp(power, state.lowestPower, state.highestPower);
    }

    /** The one place where the converter's ratings act on a power. */
    private double withinRatings(double power) {
        return Limits.clamp(power, -converter.chargeRating(), converter.dischargeRating());
    }
}
