package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * Identical cells that share the current equally.
 *
 * @param cells how many; not a whole number, so that any capacity can be met
 * @param selfDischargeRate 1/s
 */
record CellBank(Cell cell, double cells, int cellsInSeries, double selfDischargeRate) {
    CellBank {
        Require.nonNegative("number of cells", cells);
        Require.positive("cells in series", cellsInSeries);
        Require.nonNegative("self-discharge rate", selfDischargeRate);
    }

    double stringsInParallel() {
        return cells / cellsInSeries;
    }

    /**
     * Finds the constant current that meets a demand in W, and the flows that go with it. The mean voltage over the
     * duration is linear in that current.
     *
     * @param duration s; zero for this instant
     * @param slope of the voltage curve on the way, in V
     * @param temperature K, the mean over the duration
     */
    void solve(StoreState state, double demand, double duration, double slope, double temperature, Flow flow) {
        double charge = cell.charge() * state.health;
        double factor = cell.resistanceFactor(temperature, state.lifeUsed);
        double series = factor * cell.seriesResistance();
        double first = factor * cell.first().resistance();
        double second = factor * cell.second().resistance();
        double kept1 = cell.first().meanDecay(duration);
        double kept2 = cell.second().meanDecay(duration);
        double storedShare = demand < 0 ? cell.coulombicEfficiency() : 1;
        double leak = selfDischargeRate * state.stateOfCharge.value * charge;
        double drainShare = Decay.mean(selfDischargeRate * duration);
        double sag = slope * duration * drainShare / (2 * charge);

        double restVoltage = cell.curve().voltage(state.stateOfCharge.value) - sag * leak;
        double source = restVoltage - kept1 * state.polarization1 - kept2 * state.polarization2;
        double inner = first * (1 - kept1) + second * (1 - kept2) + sag * storedShare;
        double resistance = series + inner;
        double floatCurrent = leak / storedShare;

        // Currents are positive in the demand's direction here.
        double sign = demand > 0 ? 1 : -1;
        double voltageLimit =
                demand > 0 ? cell.ratings().minimumVoltage() : cell.ratings().maximumVoltage();
        double largest =
                Math.min(currentLimit(state, demand, floatCurrent), sign * (source - voltageLimit) / resistance);
        if (inner > 0) {
            // The open-circuit voltage moves twice as far as its mean, and must not end beyond the limit either.
            largest = Math.min(largest, sign * (source - sag * leak - voltageLimit) / (inner + sag * storedShare));
        }
        if (demand > 0) {
            // Past half the source voltage, more current gives less power.
            largest = Math.min(largest, source / (2 * resistance));
        }
        double limit = sign * Math.max(0, largest);

        double power = cells > 0 ? demand / cells : 0;
        flow.limited = Math.abs(power) > Math.abs((source - resistance * limit) * limit) * (1 + 1e-14);
        double current = flow.limited ? limit : currentAt(power, source, resistance);
        double voltage = source - resistance * current;
        boolean floating = state.full && current <= -floatCurrent;
        double drain = floating ? 0 : (storedShare * current + leak) * drainShare;
        double openCircuit = restVoltage - sag * storedShare * current;
        double heat = current * (openCircuit - voltage) + (drain - current) * openCircuit;

        flow.terminalPower = flow.limited ? cells * voltage * current : demand;
        flow.lossPower = cells * heat;
        flow.chargeRate = -drain / charge;
        flow.cycleRate = Math.abs(storedShare * current) / (2 * charge);
        flow.polarizationRate1 =
                (first * current - state.polarization1) / cell.first().timeConstant();
        flow.polarizationRate2 =
                (second * current - state.polarization2) / cell.second().timeConstant();
        flow.warming = cell.thermal().warming(state, heat);
        flow.temperature = temperature;
        flow.voltage = cellsInSeries * voltage;
        flow.current = stringsInParallel() * current;
    }

    /** The largest current in A that the ratings and the window allow in the direction of a demand. */
    private double currentLimit(StoreState state, double demand, double floatCurrent) {
        if (demand > 0 ? state.empty : state.overfull) {
            return 0;
        }
        double rating =
                demand > 0 ? cell.ratings().dischargeCurrent() : cell.ratings().chargeCurrent();
        return demand < 0 && state.full ? Math.min(rating, floatCurrent) : rating;
    }

    /** The smaller root of P = (U − R i) i. */
    private static double currentAt(double power, double source, double resistance) {
        if (power == 0) {
            return 0;
        }
        return 2 * power / (source + Math.sqrt(Math.max(0, source * source - 4 * resistance * power)));
    }
}
