package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;
import static org.hres.fmi.component.Unit.SECOND;

import java.util.List;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.numerics.Lag;
import org.hres.models.numerics.Limits;
import org.hres.models.wind.control.DerivedPitchGains;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.PitchGains;
import org.hres.models.wind.rotor.Rotor;

/** The speed filter, the gain-scheduled PI loop from generator speed to pitch, and the pitch actuator. */
final class PitchControl extends Part {
    // The NREL 5 MW baseline's figures, in rad/s.
    private static final double FILTER_CORNER = Math.PI / 2;
    private static final double RATE_LIMIT = Math.PI / 180 * 8;

    /** In rad/s, for a machine of the NREL 5 MW turbine's pace. */
    private static final double LOOP_FREQUENCY = 0.6;

    /** In 1/s: a lag of 100 ms. */
    private static final double ACTUATOR_BANDWIDTH = 10;

    /** The share of the rate limit at which the blades leave feather, so that a gale does not race the rotor. */
    private static final double STARTING_SHARE = 0.25;

    final State angle = outputState("pitchAngle", RADIAN, "Collective pitch of the blades");
    final State integral = state("pitchIntegral", RADIAN, "Integral part of the pitch demand");
    final State filteredSpeed =
            state("filteredGeneratorSpeed", RADIAN_PER_SECOND, "Generator speed as the controllers see it");

    private final Real proportionalGain = parameter("pitchProportionalGain", SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Pitch over generator speed error, at zero pitch; 0 derives both gains and their schedule");
    private final Real integralGain = parameter("pitchIntegralGain", ONE, 0)
            .nonNegative()
            .tunable()
            .describe("Pitch over the integral of generator speed error, at zero pitch; 0 derives it");
    private final Real halvingAngle = parameter("pitchGainHalvingAngle", RADIAN, 0)
            .nonNegative()
            .tunable()
            .describe("Pitch at which gains that the user sets are halved; 0 keeps them constant");
    private final Real filterCorner = parameter("speedFilterCorner", RADIAN_PER_SECOND, 0)
            .nonNegative()
            .shownInSi()
            .tunable()
            .describe("Corner frequency of the generator speed filter; 0 derives it");
    private final Real rateLimit = parameter("pitchRateLimit", RADIAN_PER_SECOND, 0)
            .nonNegative()
            .shownInSi()
            .tunable()
            .describe("Fastest change of pitch; 0 derives it");
    private final Real timeConstant = parameter("pitchTimeConstant", SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Lag of the pitch actuator; 0 derives it");

    @SuppressWarnings("NullAway.Init") // set by configureLoop
    private PitchGains gains;

    private double finePitch;
    private double reference;
    private double corner;
    private double bandwidth;
    private double fastestChange;

    PitchControl(Part owner) {
        super(owner);
    }

    /** Declares what belongs to the loop, since an external controller uses the actuator alone. */
    void loopAppliesWhen(Prerequisite builtIn) {
        for (Real real : List.of(proportionalGain, integralGain, halvingAngle, filterCorner, integral, filteredSpeed)) {
            real.appliesWhen(builtIn);
        }
    }

    /** Takes the machine's pace (how many times faster than the NREL 5 MW turbine it is). */
    void configureActuator(Machine machine, double pace) {
        finePitch = machine.rotor().finePitch();
        bandwidth = 1 / Settings.orDerived(timeConstant, 1 / (ACTUATOR_BANDWIDTH * pace));
        fastestChange = Settings.orDerived(rateLimit, RATE_LIMIT * pace);
        corner = 0;
    }

    /** A derived filter stays well below the shaft mode, and a derived loop below the filter. */
    void configureLoop(Machine machine, double pace, Vibrations vibrations, double ratedWind) {
        double shaftFrequency = vibrations.shaftFrequency();
        reference = machine.ratedGeneratorSpeed();
        double fastestCorner = shaftFrequency > 0 ? shaftFrequency / 4 : Real.UNLIMITED;
        corner = Settings.orDerived(filterCorner, Math.min(FILTER_CORNER * pace, fastestCorner));
        if (proportionalGain.get() > 0 || integralGain.get() > 0) {
            gains = new PitchGains.Baseline(proportionalGain.get(), integralGain.get(), halvingAngle.get());
        } else {
            double slowestLag = Math.min(corner, bandwidth / 2);
            double frequency = LOOP_FREQUENCY * Math.min(pace, slowestLag / FILTER_CORNER);
            gains = new DerivedPitchGains(machine, frequency, ratedWind, vibrations.compliance());
        }
        filteredSpeed.setNominal(reference);
    }

    /** The fastest rate of the filter and the actuator, in 1/s. */
    double bandwidth() {
        return Math.max(bandwidth, corner);
    }

    /** The nearest pitch in rad that the blades can take. */
    double reachable(double pitch) {
        return Limits.clamp(pitch, finePitch, Rotor.FEATHERED);
    }

    /** Drives the blades toward a pitch in rad. */
    void actuate(double demand) {
        angle.setDerivative(Lag.limitedRate(angle.get(), reachable(demand), bandwidth, fastestChange));
    }

    /** Runs the loop, down to a least pitch in rad, or feathers, as the state asks. */
    void derivatives(Instant now, double leastPitch) {
        filteredSpeed.setDerivative(Lag.rate(filteredSpeed.get(), now.generatorSpeed, corner));
        double held = integral.get();
        if (!now.regulatesSpeed) {
            integral.setDerivative(Lag.rate(held, angle.get(), bandwidth));
            actuate(Rotor.FEATHERED);
            return;
        }
        double error = filteredSpeed.get() - reference;
        // Anti-windup: the integral eases into the end stops, and never outruns the actuator.
        double inward = now.starting ? STARTING_SHARE * fastestChange : fastestChange;
        double lowest = Limits.clamp(Lag.rate(held, leastPitch, bandwidth), -inward, fastestChange);
        double highest = Lag.limitedRate(held, Rotor.FEATHERED, bandwidth, fastestChange);
        double demand = held + gains.proportional(held) * error;
        integral.setDerivative(Limits.clamp(gains.integral(held) * error, lowest, highest));
        actuate(demand > leastPitch ? demand : leastPitch);
    }
}
