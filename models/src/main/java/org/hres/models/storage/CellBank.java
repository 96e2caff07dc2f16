package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * Identical cells that share the current equally: which current meets a demand within the limits, and what flows with
 * it. Currents are a cell's, in A, positive on discharge. One instance serves one thread.
 */
final class CellBank {
    /** A demand that exceeds the power at the limit only by rounding counts as met. */
    private static final double ROUNDING = 1e-14;

    private final Cell cell;
    private final double cells;
    private final int cellsInSeries;
    private final ChargeBalance charge;
    private final TheveninEquivalent thevenin;

    /**
     * Makes a bank of any size.
     *
     * @param cells how many; not a whole number, so that any capacity can be met
     * @param selfDischargeRate 1/s
     */
    CellBank(Cell cell, double cells, int cellsInSeries, double selfDischargeRate) {
        Require.nonNegative("number of cells", cells);
        Require.positive("cells in series", cellsInSeries);
        this.cell = cell;
        this.cells = cells;
        this.cellsInSeries = cellsInSeries;
        charge = new ChargeBalance(cell, selfDischargeRate);
        thevenin = new TheveninEquivalent(cell);
    }

    double cells() {
        return cells;
    }

    double stringsInParallel() {
        return cells / cellsInSeries;
    }

    /**
     * Finds the constant current that meets a demand in W, and the flows that go with it.
     *
     * @param duration s; zero for this instant
     * @param slope of the voltage curve on the way, in V
     * @param temperature K, the mean over the duration
     */
    void solve(StoreState state, double demand, double duration, double slope, double temperature, Flow flow) {
        charge.beginStep(state, demand, duration);
        thevenin.beginStep(state, charge, duration, slope, temperature);

        double cellPower = cells > 0 ? demand / cells : 0;
        double limit = demand > 0 ? largestDischargeCurrent(state) : -largestChargeCurrent(state);
        flow.limited = Math.abs(cellPower) > Math.abs(thevenin.power(limit)) * (1 + ROUNDING);
        double current = flow.limited ? limit : thevenin.currentAtPower(cellPower);

        double voltage = thevenin.terminalVoltage(current);
        flow.terminalPower = flow.limited ? cells * voltage * current : demand;
        flow.voltage = cellsInSeries * voltage;
        flow.current = stringsInParallel() * current;
        flow.temperature = temperature;
        setLossAndRates(state, current, flow);
    }

    /** Within the window, the current rating, the lowest voltage and the point of maximum power. */
    private double largestDischargeCurrent(StoreState state) {
        double lowestVoltage = cell.ratings().minimumVoltage();
        double largest = state.empty ? 0 : cell.ratings().dischargeCurrent();
        largest = Math.min(largest, thevenin.currentAtTerminalVoltage(lowestVoltage));
        if (thevenin.hasTransient()) {
            largest = Math.min(largest, thevenin.currentAtFinalInternalVoltage(lowestVoltage));
        }
        largest = Math.min(largest, thevenin.currentAtMaximumPower());
        return Math.max(0, largest);
    }

    /** Its size, within the window, the current rating and the highest voltage. */
    private double largestChargeCurrent(StoreState state) {
        double highestVoltage = cell.ratings().maximumVoltage();
        double largest = state.overfull ? 0 : cell.ratings().chargeCurrent();
        if (state.full) {
            largest = Math.min(largest, charge.floatCurrent());
        }
        largest = Math.min(largest, -thevenin.currentAtTerminalVoltage(highestVoltage));
        if (thevenin.hasTransient()) {
            largest = Math.min(largest, -thevenin.currentAtFinalInternalVoltage(highestVoltage));
        }
        return Math.max(0, largest);
    }

    private void setLossAndRates(StoreState state, double current, Flow flow) {
        double heat = heat(current);
        flow.lossPower = cells * heat;
        flow.warming = cell.thermal().warming(state, heat);
        flow.chargeRate = charge.stateOfChargeRate(current);
        flow.cycleRate = charge.cycleRate(current);
        flow.polarizationRate1 = thevenin.firstPolarizationRate(state, current);
        flow.polarizationRate2 = thevenin.secondPolarizationRate(state, current);
    }

    /** A cell's losses in W: the overpotential's, and the charge lost to self-discharge and coulombic inefficiency. */
    private double heat(double current) {
        double openCircuitVoltage = thevenin.openCircuitVoltage(current);
        double overpotential = openCircuitVoltage - thevenin.terminalVoltage(current);
        double lostCurrent = charge.drain(current) - current;
        return current * overpotential + lostCurrent * openCircuitVoltage;
    }
}
