package org.hres.models.pv;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hres.models.pv.curve.IvCurve;

/** Where an inverter holds an array on its curve, and the powers in W that follow. */
public final class OperatingPoint {
    private final IvCurve array;
    private final Inverter inverter;
    private final BrentSolver solver = new BrentSolver(1e-13, Double.MIN_NORMAL, 0);
    private final UnivariateFunction surplus = this::surplusAt;
    private double voltage;
    private double current;
    private double target;

    public OperatingPoint(IvCurve array, Inverter inverter) {
        this.array = array;
        this.inverter = inverter;
    }

    /** Follows a tracker's voltage in V. The inverter only draws current, so it cannot pass open circuit. */
    public void track(double reference) {
        if (reference == array.mppVoltage()) {
            voltage = reference;
            current = array.mppCurrent();
            return;
        }
        impose(reference);
        if (current <= 0) {
            voltage = Math.min(reference, array.openCircuitVoltage());
            current = 0;
        }
    }

    /** Holds the terminals at a voltage in V, whatever current flows. */
    public void impose(double terminalVoltage) {
        voltage = terminalVoltage;
        current = array.current(terminalVoltage);
    }

    /** Moves toward open circuit until the AC power is no more than this. */
    public void reduceTo(double acPower) {
        target = acPower;
        if (inverter.unclippedPower(input(), voltage) <= acPower) {
            return;
        }
        double openCircuit = array.openCircuitVoltage();
        if (voltage >= openCircuit || surplusAt(openCircuit) >= 0) {
            voltage = openCircuit;
            current = 0;
        } else if (surplusAt(voltage) > 0) {
            impose(solver.solve(10_000, surplus, voltage, openCircuit));
        }
    }

    /** In V. */
    public double voltage() {
        return voltage;
    }

    /** In A. */
    public double current() {
        return current;
    }

    public double dcPower() {
        return voltage * current;
    }

    /** What the inverter makes of the DC power, up to its rating. */
    public double acPower() {
        double power = inverter.unclippedPower(input(), voltage);
        return power < inverter.ratedPower() ? power : inverter.ratedPower();
    }

    /** The DC power beyond what the inverter takes at its rating. */
    public double clippedPower() {
        double excess = dcPower() - inverter.clippingPower(voltage);
        return excess > 0 ? excess : 0;
    }

    private double input() {
        return dcPower() > 0 ? dcPower() : 0;
    }

    private double surplusAt(double trial) {
        return inverter.unclippedPower(Math.max(0, trial * array.current(trial)), trial) - target;
    }
}
