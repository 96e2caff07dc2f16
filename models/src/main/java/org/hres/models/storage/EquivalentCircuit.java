package org.hres.models.storage;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * Identical cells, each an open-circuit voltage behind a series resistance and two RC branches. The state of charge
 * counts charge. Work done on the RC branches counts as loss at once.
 *
 * <p>A step is cut into pieces of constant current, over which the branches, the leak and the voltage curve have
 * closed forms. That conserves energy to rounding, and is stable however short the time constants are.
 */
public final class EquivalentCircuit extends Medium {
    /** The most that one piece moves the state of charge: at constant power, and where a limit bends the current. */
    private static final double FREE_STRIDE = 0.01;

    private static final double LIMITED_STRIDE = 0.0005;
    private static final double ROUNDING = 1e-16;
    private static final int ITERATIONS = 60;
    private static final int BISECTIONS = 20;

    private final Cell cell;
    private final double cells;
    private final int cellsInSeries;
    private final double selfDischargeRate;
    private final StoreState trial = new StoreState();
    private final Flow trialFlow = new Flow();

    /** Takes the capacity in J, which sets the number of cells, and the self-discharge rate in 1/s. */
    public EquivalentCircuit(double capacity, Window window, Cell cell, int cellsInSeries, double selfDischargeRate) {
        super(window);
        Require.nonNegative("capacity", capacity);
        Require.positive("cells in series", cellsInSeries);
        Require.nonNegative("self-discharge rate", selfDischargeRate);
        this.cell = cell;
        this.cells = capacity / (cell.charge() * cell.curve().integral(1));
        this.cellsInSeries = cellsInSeries;
        this.selfDischargeRate = selfDischargeRate;
    }

    /** How many strings make up the capacity; not a whole number. */
    public double stringsInParallel() {
        return cells / cellsInSeries;
    }

    @Override
    double energy(double stateOfCharge) {
        return cells * cell.charge() * cell.curve().integral(stateOfCharge);
    }

    @Override
    void flow(StoreState state, double demand, Flow flow) {
        solve(state, demand, 0, 0, state.temperature, flow);
    }

    @Override
    double step(StoreState state, double demand, double longest, Flow flow) {
        flow(state, demand, flow);
        double start = state.stateOfCharge;
        boolean rising = flow.chargeRate > 0 || (flow.chargeRate == 0 && demand < 0 && !state.full);
        boolean startsLimited = flow.limited;
        double speed = Math.abs(flow.chargeRate);
        double warming = flow.warming;
        int segment = cell.curve().segment(start, rising);

        double duration = Math.min(longest, FREE_STRIDE / speed);
        solvePiece(state, demand, duration, segment, warming, flow);
        if (startsLimited || flow.limited) {
            duration = Math.min(duration, LIMITED_STRIDE / Math.max(speed, Math.abs(flow.chargeRate)));
            solvePiece(state, demand, duration, segment, warming, flow);
        }

        // A piece ends where the voltage curve bends or the window ends; its current depends on how long it lasts.
        double edge = nextEdge(start, segment, rising);
        double ahead = edge - start;
        double behind = nextEdge(start, segment, !rising) - start;
        if (ahead != 0 && flow.chargeRate * duration / ahead > 1) {
            double uncut = duration;
            for (int i = 0; i < ITERATIONS && Math.abs(flow.chargeRate * duration - ahead) > ROUNDING; i++) {
                duration = Math.min(uncut, Math.abs(ahead / flow.chargeRate));
                solvePiece(state, demand, duration, segment, warming, flow);
            }
        }
        // Where the current turns within the piece, the search above may miss.
        for (int i = 0; i < ITERATIONS && !isBetween(flow.chargeRate * duration, ahead, behind); i++) {
            duration /= 2;
            solvePiece(state, demand, duration, segment, warming, flow);
        }

        // The rates are those at the start of the piece, under its mean current.
        double change = flow.chargeRate * duration;
        boolean arrived = change != 0 && Math.abs(change - ahead) <= ROUNDING;
        state.stateOfCharge = arrived ? edge : Limits.clamp(start + change, 0, Math.max(start, window.maximum()));
        state.polarization1 += flow.polarizationRate1 * duration * settling(cell.first(), duration);
        state.polarization2 += flow.polarizationRate2 * duration * settling(cell.second(), duration);
        state.temperature += flow.warming * duration * Decay.mean(cell.thermal().timeConstants(duration));
        return duration;
    }

    @Override
    double holdable(StoreState state, double demand, double duration) {
        flow(state, demand, trialFlow);
        double tooMuch = trialFlow.terminalPower;
        if (tooMuch == 0 || holds(state, tooMuch, duration)) {
            return tooMuch;
        }
        // No more than the window's charge can pass, which narrows the search where the store is nearly at a limit.
        double room = demand > 0
                ? state.stateOfCharge - window.minimum()
                : window.maximum() - state.stateOfCharge + selfDischargeRate * duration;
        double voltage = Math.max(cell.ratings().maximumVoltage(), cell.curve().voltage(1));
        double bound = cells * cell.charge() * voltage * Math.max(0, room) / (duration * cell.coulombicEfficiency());
        tooMuch = Math.signum(demand) * Math.min(Math.abs(tooMuch), bound);
        double held = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (held + tooMuch) / 2;
            if (holds(state, middle, duration)) {
                held = middle;
            } else {
                tooMuch = middle;
            }
        }
        return held;
    }

    /** Tries the very steps that the store would take, so that it delivers what it announces. */
    private boolean holds(StoreState state, double power, double duration) {
        trial.copyMedium(state);
        double left = duration;
        for (int piece = 0; left > 0; piece++) {
            window.mark(trial);
            left -= step(trial, power, left, trialFlow);
            if (trialFlow.limited || piece == Store.MOST_PIECES) {
                return false;
            }
        }
        flow(trial, power, trialFlow);
        return !trialFlow.limited;
    }

    /** The next state of charge at which the voltage curve bends or the window ends. */
    private double nextEdge(double stateOfCharge, int segment, boolean rising) {
        if (rising) {
            return Math.min(cell.curve().knot(segment + 1), Math.max(stateOfCharge, window.maximum()));
        }
        double limit = stateOfCharge > window.maximum() ? window.maximum() : window.minimum();
        double knot = cell.curve().knot(segment);
        return stateOfCharge > limit ? Math.max(knot, limit) : knot;
    }

    private static boolean isBetween(double change, double one, double other) {
        return change >= Math.min(one, other) - ROUNDING && change <= Math.max(one, other) + ROUNDING;
    }

    private void solvePiece(StoreState state, double demand, double duration, int segment, double warming, Flow flow) {
        double rise = warming * duration * Decay.meanRise(cell.thermal().timeConstants(duration));
        solve(state, demand, duration, cell.curve().slope(segment), state.temperature + rise, flow);
    }

    /** Finds the constant current that meets a demand over a duration, in which the mean voltage is linear in it. */
    private void solve(StoreState state, double demand, double duration, double slope, double temperature, Flow flow) {
        double charge = cell.charge() * state.health;
        double factor = cell.resistanceFactor(temperature, state.lifeUsed);
        double series = factor * cell.seriesResistance();
        double first = factor * cell.first().resistance();
        double second = factor * cell.second().resistance();
        double kept1 = settling(cell.first(), duration);
        double kept2 = settling(cell.second(), duration);
        double storedShare = demand < 0 ? cell.coulombicEfficiency() : 1;
        double leak = selfDischargeRate * state.stateOfCharge * charge;
        double drainShare = Decay.mean(selfDischargeRate * duration);
        double sag = slope * duration * drainShare / (2 * charge);

        double restVoltage = cell.curve().voltage(state.stateOfCharge) - sag * leak;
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

    private static double settling(Cell.Branch branch, double duration) {
        return Decay.mean(duration / branch.timeConstant());
    }
}
