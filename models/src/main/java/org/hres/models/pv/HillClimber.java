package org.hres.models.pv;

import org.hres.models.numerics.Require;

/**
 * The rules of two sampled maximum power trackers. Each compares the array's voltage in V and current in A with the
 * sample before, and gives a direction: 1 to raise the voltage, −1 to lower it, 0 to rest.
 *
 * @param step the change of voltage at a sample, V
 * @param tolerance incremental conductance rests while |dI/dV + I/V| is within this share of I/V
 */
public record HillClimber(double step, double tolerance, VoltageWindow window) {
    private static final double JUST_OVER_HALF = 0.5001;

    public HillClimber {
        Require.positive("trackerVoltageStep", step);
        Require.nonNegative("trackerTolerance", tolerance);
    }

    /** Goes on while the power rises, and turns back when it does not. */
    public int perturbAndObserve(double voltage, double current, double lastVoltage, double lastCurrent) {
        boolean powerRose = voltage * current > lastVoltage * lastCurrent;
        boolean voltageRose = voltage >= lastVoltage;
        return powerRose == voltageRose ? 1 : -1;
    }

    /** Moves until dI/dV = −I/V. At rest, a change of current shows that the light or the temperature has changed. */
    public int incrementalConductance(double voltage, double current, double lastVoltage, double lastCurrent) {
        double conductance = current / voltage;
        double imbalance = voltage == lastVoltage
                ? (current - lastCurrent) / step
                : (current - lastCurrent) / (voltage - lastVoltage) + conductance;
        if (Math.abs(imbalance) <= tolerance * conductance) {
            return 0;
        }
        return imbalance > 0 ? 1 : -1;
    }

    /** The next voltage. At the edge of the window it turns inward, or the tracker would have no slope to follow. */
    public double move(double voltage, int direction) {
        if (direction == 0) {
            return voltage;
        }
        double next = neighbour(voltage, direction);
        return next == voltage ? neighbour(voltage, -direction) : next;
    }

    /** An edge of the window lies between two levels, and the nearer of them must not be skipped. */
    private double neighbour(double voltage, int direction) {
        return level(voltage + direction * step * JUST_OVER_HALF);
    }

    /** The nearest whole number of steps, within the window. Fixed levels make a settled tracker repeat exactly. */
    public double level(double voltage) {
        return window.nearest(step * Math.max(1, Math.floor(voltage / step + 0.5)));
    }
}
