package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * The charge of one cell over a step at a constant current i in A, positive on discharge:
 *
 * <pre>dz/dt = −σ z − η i / Q</pre>
 *
 * η is the coulombic efficiency on charge, and 1 on discharge. Mutable, so that stepping allocates nothing.
 */
final class ChargeBalance {
    private final Cell cell;
    private final double selfDischargeRate;

    /** Q, in C. */
    private double capacity;

    private double efficiency;

    /** σ z Q at the start of the step, in A. */
    private double selfDischargeCurrent;

    /** The mean of dz/dt over its initial value; below 1 because self-discharge follows z. */
    private double meanDecay;

    private double duration;
    private boolean full;

    /** Takes σ in 1/s. */
    ChargeBalance(Cell cell, double selfDischargeRate) {
        Require.nonNegative("self-discharge rate", selfDischargeRate);
        this.cell = cell;
        this.selfDischargeRate = selfDischargeRate;
    }

    /** Sets up a step from a state, for a demand of which only the sign counts, and a duration in s. */
    void beginStep(StoreState state, double demand, double duration) {
        this.duration = duration;
        full = state.full;
        capacity = cell.charge() * state.health;
        efficiency = demand < 0 ? cell.coulombicEfficiency() : 1;
        selfDischargeCurrent = selfDischargeRate * state.stateOfCharge.value * capacity;
        meanDecay = Decay.mean(selfDischargeRate * duration);
    }

    double efficiency() {
        return efficiency;
    }

    double selfDischargeCurrent() {
        return selfDischargeCurrent;
    }

    /** The size of the charging current that just makes up for self-discharge, in A. */
    double floatCurrent() {
        return selfDischargeCurrent / efficiency;
    }

    /** The mean of −Q dz/dt, in A. Exactly zero on float charge, where rounding would move a full cell. */
    double drain(double current) {
        boolean floating = full && current <= -floatCurrent();
        return floating ? 0 : (efficiency * current + selfDischargeCurrent) * meanDecay;
    }

    /** The mean of dz/dt, in 1/s. */
    double stateOfChargeRate(double current) {
        return -drain(current) / capacity;
    }

    /** Equivalent full cycles per s; one is a throughput of 2 Q. */
    double cycleRate(double current) {
        return Math.abs(efficiency * current) / (2 * capacity);
    }

    /**
     * How far the open-circuit voltage falls by the middle of the step, per ampere of η i + σ z Q, in Ω. Without
     * self-discharge it is Δt / (2 C), with the bulk capacitance C = Q / slope.
     *
     * @param slope dU/dz, in V
     */
    double bulkResistance(double slope) {
        return slope * duration * meanDecay / (2 * capacity);
    }
}
