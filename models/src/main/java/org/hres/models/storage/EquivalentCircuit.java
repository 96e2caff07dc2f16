package org.hres.models.storage;

import org.hres.models.numerics.Limits;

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

    private static final double LIMITED_STRIDE = 0.0002;
    private static final double ROUNDING = 1e-16;
    private static final int ITERATIONS = 60;

    /** The search for the power that can be held: its relative precision, and the trials before it only bisects. */
    private static final double PRECISION = 1e-6;

    private static final int ESTIMATES = 8;

    private final Cell cell;
    private final CellBank bank;
    private final StoreState trial = new StoreState();
    private final Flow trialFlow = new Flow();

    /** Takes the capacity in J, which sets the number of cells, and the self-discharge rate in 1/s. */
    public EquivalentCircuit(double capacity, Window window, Cell cell, int cellsInSeries, double selfDischargeRate) {
        super(window);
        this.cell = cell;
        double cells = capacity / (cell.charge() * cell.curve().integral(1));
        bank = new CellBank(cell, cells, cellsInSeries, selfDischargeRate);
    }

    /** How many strings make up the capacity; not a whole number. */
    public double stringsInParallel() {
        return bank.stringsInParallel();
    }

    @Override
    double energy(double stateOfCharge) {
        return bank.cells() * cell.charge() * cell.curve().integral(stateOfCharge);
    }

    @Override
    void flow(StoreState state, double demand, Flow flow) {
        bank.solve(state, demand, 0, 0, state.temperature, flow);
    }

    @Override
    double step(StoreState state, double demand, double longest, Flow flow) {
        flow(state, demand, flow);
        double start = state.stateOfCharge.value;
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
        state.stateOfCharge.value = arrived ? edge : Limits.clamp(start + change, 0, Math.max(start, window.maximum()));
        state.polarization1 += flow.polarizationRate1 * duration * cell.first().meanDecay(duration);
        state.polarization2 += flow.polarizationRate2 * duration * cell.second().meanDecay(duration);
        state.temperature += flow.warming * duration * Decay.mean(cell.thermal().timeConstants(duration));
        return duration;
    }

    @Override
    double holdable(StoreState state, double demand, double duration) {
        flow(state, demand, trialFlow);
        double tooMuch = trialFlow.terminalPower;
        double power = tooMuch;
        double held = 0;
        for (int i = 0; i < ITERATIONS && Math.abs(tooMuch - held) > PRECISION * Math.abs(power); i++) {
            double endurance = endurance(state, power, duration);
            if (endurance < 1) {
                tooMuch = power;
            } else if (endurance < 1 + PRECISION) {
                return power;
            } else {
                held = power;
            }
            // The energy up to a limit hardly depends on the power. Aim just inside it.
            double estimate = power * endurance * (1 - PRECISION / 2);
            boolean useful = i < ESTIMATES && (estimate - held) * (tooMuch - estimate) > 0;
            power = useful ? estimate : (held + tooMuch) / 2;
        }
        return held;
    }

    /**
     * How long a power can be held, in durations: below 1 if a limit acts, else extrapolated to the window's edge. It
     * tries the very pieces that a step would take, so that the store delivers what it announces.
     */
    private double endurance(StoreState state, double power, double duration) {
        trial.copyMedium(state);
        double left = duration;
        for (int piece = 0; left > 0; piece++) {
            window.mark(trial);
            double covered = step(trial, power, left, trialFlow);
            if (trialFlow.limited || piece == Store.MOST_PIECES) {
                return Math.min(1 - left / duration, 1 - PRECISION);
            }
            left -= covered;
        }
        flow(trial, power, trialFlow);
        if (trialFlow.limited) {
            return 1 - PRECISION;
        }
        double edge = power > 0 ? window.minimum() : window.maximum();
        double timeToEdge = (edge - trial.stateOfCharge.value) / trialFlow.chargeRate;
        return timeToEdge > 0 ? 1 + timeToEdge / duration : Double.POSITIVE_INFINITY;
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
        bank.solve(state, demand, duration, cell.curve().slope(segment), state.temperature + rise, flow);
    }
}
