package org.hres.fmu.converter;

import static org.hres.fmi.component.Unit.HERTZ;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.VOLT_AMPERE;

import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;

/** What the converter measures, and its ratings. */
final class Terminals extends Part {
    /** In Hz: the system that IEEE 1547 gives its settings for. */
    static final double STANDARD_FREQUENCY = 60;

    private static final double OTHER_STANDARD_FREQUENCY = 50;

    /** The reactive power that category B of IEEE 1547 asks for, over the rated apparent power. */
    static final double STANDARD_REACTIVE_SHARE = 0.44;

    private final Real nominalFrequency = parameter("nominalFrequency", HERTZ, STANDARD_FREQUENCY)
            .between(10, 500)
            .describe("Nominal frequency of the grid");
    private final Real givenRating = parameter("converterRating", VOLT_AMPERE, 0)
            .between(0, 1e15)
            .describe(
                    "Rated apparent power of all converters; 0 leaves room for 44 % of it as reactive power at rated power");

    final Real voltage = input("gridVoltage", ONE, 1).between(0, 10).describe("RMS voltage at the converter, per unit");
    final Real frequencyInput = input("gridFrequency", HERTZ, STANDARD_FREQUENCY)
            .between(0, 1000)
            .describe("Frequency of the grid; left at exactly 60 Hz, it stands for nominalFrequency");

    final Flag awake = memory("converterAwake", false)
            .describe("The grid has left its nominal state, or a setting needs the converter's model");
    private final Real rating = memory("ratedApparentPower", VOLT_AMPERE)
            .nonNegative()
            .asOutput()
            .describe("converterRating, as set or derived");

    private double ratedPower;
    private double apparentPower;

    Terminals(Part owner) {
        super(owner);
    }

    /** Takes the rated active power in W. */
    void configure(double newRatedPower) {
        ratedPower = newRatedPower;
        double derived = ratedPower / Math.sqrt(1 - STANDARD_REACTIVE_SHARE * STANDARD_REACTIVE_SHARE);
        apparentPower = isRatingGiven() ? givenRating.get() : derived;
    }

    /** Refuses a start on a grid of the other standard, which would only show as a trip. */
    void start() {
        double nominal = nominalFrequency.get();
        double other = nominal == STANDARD_FREQUENCY ? OTHER_STANDARD_FREQUENCY : STANDARD_FREQUENCY;
        if (Math.abs(frequency() - other) < 1 && Math.abs(nominal - other) > 5) {
            throw new IllegalArgumentException("gridFrequency starts at " + frequency()
                    + " Hz, but nominalFrequency is " + nominal + " Hz; set nominalFrequency to " + other + " Hz");
        }
    }

    void update() {
        rating.set(apparentPower);
    }

    boolean isRatingGiven() {
        return givenRating.get() > 0;
    }

    /** In W. */
    double ratedPower() {
        return ratedPower;
    }

    /** In V·A. */
    double apparentPower() {
        return apparentPower;
    }

    /** In Hz. */
    double nominalFrequency() {
        return nominalFrequency.get();
    }

    /** In Hz. */
    double frequency() {
        double given = frequencyInput.get();
        return given == STANDARD_FREQUENCY ? nominalFrequency.get() : given;
    }

    /** The frequency less the nominal one, per unit. */
    double deviation() {
        return frequency() / nominalFrequency.get() - 1;
    }

    /** How far the grid is from its nominal state. */
    double disturbance() {
        return Math.abs(voltage.get() - 1) + Math.abs(frequency() - nominalFrequency.get());
    }
}
