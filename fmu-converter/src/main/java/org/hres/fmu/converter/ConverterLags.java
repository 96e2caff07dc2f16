package org.hres.fmu.converter;

import org.hres.fmi.component.State;

/**
 * Moves the converter's lags: by their derivatives, or in closed form. Each method first gives them their targets.
 * Those rest on inputs and memories alone, which keeps the closed form exact.
 */
final class ConverterLags {
    private final VoltageSupport voltageSupport;
    private final FrequencySupport frequencySupport;
    private final Currents currents;
    private final Protection protection;
    private final ConverterMeters meters;
    private final FirstOrderLag[] lags;

    ConverterLags(GridConverter converter) {
        voltageSupport = converter.voltageSupport;
        frequencySupport = converter.frequencySupport;
        currents = converter.currents;
        protection = converter.protection;
        meters = converter.meters;
        lags = new FirstOrderLag[] {
            voltageSupport.reactive,
            voltageSupport.reduction,
            frequencySupport.change,
            frequencySupport.filtered,
            currents.ceiling,
            protection.ramp
        };
    }

    State[] states() {
        State[] states = new State[lags.length];
        for (int i = 0; i < states.length; i++) {
            states[i] = lags[i].state;
        }
        return states;
    }

    /** Starts settled, unless the voltage support is to start from rest. */
    void start() {
        setTargets();
        for (FirstOrderLag lag : lags) {
            lag.settle();
        }
        voltageSupport.start();
    }

    void derivatives() {
        setTargets();
        for (FirstOrderLag lag : lags) {
            lag.derivative();
        }
    }

    /** Whether all that acts on a power up to the rated one is at rest. */
    boolean areSettled() {
        setTargets();
        return longestSlice(0) == Double.POSITIVE_INFINITY;
    }

    /** Takes the source through an interval in s, in slices over which each lag is held at its exact mean. */
    void advance(double interval, ConverterComponent source) {
        setTargets();
        double left = interval;
        while (left > 0) {
            double gone = interval - left;
            double duration = Math.min(left, longestSlice(gone));
            for (FirstOrderLag lag : lags) {
                lag.enterSlice(duration);
            }
            meters.advance(source.advanceSource(gone, duration) / duration, duration);
            for (FirstOrderLag lag : lags) {
                lag.leaveSlice();
            }
            left -= duration;
        }
    }

    private void setTargets() {
        voltageSupport.setTargets(protection.isTripped());
        frequencySupport.setTargets();
        currents.setTarget();
        protection.setTarget();
    }

    private double longestSlice(double gone) {
        double frequency = Math.min(frequencySupport.change.slice(gone), frequencySupport.filtered.slice(gone));
        double voltage = Math.min(voltageSupport.reduction.slice(gone), currents.slice(gone));
        return Math.min(Math.min(frequency, voltage), protection.ramp.slice(gone));
    }
}
