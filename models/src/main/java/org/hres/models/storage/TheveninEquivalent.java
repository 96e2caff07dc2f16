package org.hres.models.storage;

/**
 * One cell over a step at a constant current i in A, positive on discharge. Each term of V = U(z) − R_0 i − v_1 − v_2
 * has a mean that is linear in i:
 *
 * <pre>
 * mean U   = U(z) − R_bulk (η i + σ z Q)
 * mean v_k = m_k v_k + (1 − m_k) R_k i,     m_k = (1 − exp(−Δt/τ_k)) τ_k / Δt
 * </pre>
 *
 * So the cell is a source behind a resistance, mean V = E − R i. A step of zero length gives the values at this
 * instant. Mutable, so that stepping allocates nothing.
 */
final class TheveninEquivalent {
    private final Cell cell;

    /** R_1 and R_2 at the present temperature and age, in Ω. */
    private double firstResistance;

    private double secondResistance;

    /** The two parts of the fall of mean U: R_bulk σ z Q in V, and R_bulk η in Ω. */
    private double selfDischargeDrop;

    private double bulkResistance;

    /** Mean U with no current, in V. */
    private double idleVoltage;

    /** E, in V. */
    private double sourceVoltage;

    /** R − R_0, in Ω: the part that builds up during the step. */
    private double transientResistance;

    /** R, in Ω. */
    private double resistance;

    TheveninEquivalent(Cell cell) {
        this.cell = cell;
    }

    /**
     * Finds E and R for a step from a state.
     *
     * @param charge set up for the same step
     * @param duration s
     * @param slope dU/dz on the way, in V
     * @param temperature K, the mean over the step
     */
    void beginStep(StoreState state, ChargeBalance charge, double duration, double slope, double temperature) {
        double factor = cell.resistanceFactor(temperature, state.lifeUsed);
        firstResistance = factor * cell.first().resistance();
        secondResistance = factor * cell.second().resistance();

        double bulk = charge.bulkResistance(slope);
        selfDischargeDrop = bulk * charge.selfDischargeCurrent();
        bulkResistance = bulk * charge.efficiency();
        idleVoltage = cell.curve().voltage(state.stateOfCharge.value) - selfDischargeDrop;

        double m1 = cell.first().meanDecay(duration);
        double m2 = cell.second().meanDecay(duration);
        sourceVoltage = idleVoltage - m1 * state.polarization1 - m2 * state.polarization2;
        transientResistance = firstResistance * (1 - m1) + secondResistance * (1 - m2) + bulkResistance;
        resistance = factor * cell.seriesResistance() + transientResistance;
    }

    /** Mean V = E − R i. */
    double terminalVoltage(double current) {
        return sourceVoltage - resistance * current;
    }

    /** Mean U, in V. */
    double openCircuitVoltage(double current) {
        return idleVoltage - bulkResistance * current;
    }

    /** P = (E − R i) i, in W. */
    double power(double current) {
        return terminalVoltage(current) * current;
    }

    /** The smaller root of P = (E − R i) i, in the form that does not cancel at a small power. */
    double currentAtPower(double power) {
        if (power == 0) {
            return 0;
        }
        double discriminant = sourceVoltage * sourceVoltage - 4 * resistance * power;
        return 2 * power / (sourceVoltage + Math.sqrt(Math.max(0, discriminant)));
    }

    /** E / (2 R), the matched load. More current gives less power. */
    double currentAtMaximumPower() {
        return sourceVoltage / (2 * resistance);
    }

    /** The current that brings the mean terminal voltage to a value in V. */
    double currentAtTerminalVoltage(double voltage) {
        return (sourceVoltage - voltage) / resistance;
    }

    /** Whether the current moves the voltage behind R_0 within the step; at an instant it does not. */
    boolean hasTransient() {
        return transientResistance > 0;
    }

    /**
     * The current that brings the voltage behind R_0 to a value in V, with the branches at their means and U at the
     * end of the step, where it has fallen twice as far as its mean. Needs {@link #hasTransient}.
     */
    double currentAtFinalInternalVoltage(double voltage) {
        return (sourceVoltage - selfDischargeDrop - voltage) / (transientResistance + bulkResistance);
    }

    /** dv_1/dt = (R_1 i − v_1) / τ_1 at the start of the step, in V/s. */
    double firstPolarizationRate(StoreState state, double current) {
        return (firstResistance * current - state.polarization1) / cell.first().timeConstant();
    }

    /** The same for v_2. */
    double secondPolarizationRate(StoreState state, double current) {
        return (secondResistance * current - state.polarization2)
                / cell.second().timeConstant();
    }
}
