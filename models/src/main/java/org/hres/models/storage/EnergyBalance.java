package org.hres.models.storage;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * dE/dt = −σ E + η_c P_charge − P_discharge / η_d, solved in closed form (Varetsky and Hanzelka 2016, eq. 7; Hassan
 * and Sidorov, eq. 9 and 10). Both papers multiply by the efficiency on discharge too, which would create energy.
 */
public final class EnergyBalance extends Medium {
    private final double capacity;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private final double selfDischargeRate;

    /** Takes the capacity in J and the self-discharge rate σ in 1/s. */
    public EnergyBalance(
            double capacity,
            Window window,
            double chargeEfficiency,
            double dischargeEfficiency,
            double selfDischargeRate) {
        super(window);
        Require.nonNegative("capacity", capacity);
        Require.efficiency("charge efficiency", chargeEfficiency);
        Require.efficiency("discharge efficiency", dischargeEfficiency);
        Require.nonNegative("self-discharge rate", selfDischargeRate);
        this.capacity = capacity;
        this.chargeEfficiency = chargeEfficiency;
        this.dischargeEfficiency = dischargeEfficiency;
        this.selfDischargeRate = selfDischargeRate;
    }

    @Override
    double energy(double stateOfCharge) {
        return capacity * stateOfCharge;
    }

    @Override
    void flow(StoreState state, double demand, Flow flow) {
        double size = capacity * state.health;
        double leak = selfDischargeRate * state.stateOfCharge.value * size;
        double power = demand;
        boolean floating = false;
        if (demand > 0 ? state.empty : state.overfull) {
            power = 0;
        } else if (state.full && -demand * chargeEfficiency >= leak) {
            power = -leak / chargeEfficiency;
            floating = true;
        }
        double inflow = power > 0 ? -power / dischargeEfficiency : -power * chargeEfficiency;
        double conversionLoss = power > 0 ? -inflow * (1 - dischargeEfficiency) : -power * (1 - chargeEfficiency);
        flow.terminalPower = power;
        flow.limited = power != demand;
        flow.lossPower = conversionLoss + leak;
        flow.chargeRate = floating || size == 0 ? 0 : (inflow - leak) / size;
        flow.cycleRate = size == 0 ? 0 : Math.abs(inflow) / (2 * size);
        flow.temperature = state.ambientTemperature;
    }

    @Override
    double step(StoreState state, double demand, double longest, Flow flow) {
        flow(state, demand, flow);
        double rate = flow.chargeRate;
        double start = state.stateOfCharge.value;
        state.stateOfCharge.add(rate * longest * Decay.mean(selfDischargeRate * longest));
        double end = state.stateOfCharge.value;
        double duration = longest;
        double edge = demand > 0 ? window.minimum() : window.maximum();
        boolean crosses = start > edge ? end < edge : start < edge && end > edge;
        if (crosses) {
            duration = Math.min(longest, Decay.timeToCover((edge - start) / rate, selfDischargeRate));
            state.stateOfCharge.set(edge);
        } else if (end < 0) {
            state.stateOfCharge.set(0);
        }
        double meanRise = rate * duration * Decay.meanRise(selfDischargeRate * duration);
        flow.lossPower += selfDischargeRate * meanRise * capacity * state.health;
        return duration;
    }

    @Override
    double holdable(StoreState state, double demand, double duration) {
        double edge = demand > 0 ? window.minimum() : window.maximum();
        double slope = (edge - state.stateOfCharge.value) / (duration * Decay.mean(selfDischargeRate * duration));
        double inflow = (slope + selfDischargeRate * state.stateOfCharge.value) * capacity * state.health;
        if (demand > 0) {
            return Limits.clamp(-inflow * dischargeEfficiency, 0, demand);
        }
        return state.overfull ? 0 : Limits.clamp(-inflow / chargeEfficiency, demand, 0);
    }
}
