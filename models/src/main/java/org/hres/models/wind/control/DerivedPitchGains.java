package org.hres.models.wind.control;

import org.hres.models.numerics.MonotoneCubic;
import org.hres.models.numerics.Scan;
import org.hres.models.wind.Air;

/**
 * Gains that give the rigid rotor's speed loop one frequency and damping ratio at every pitch. Each pitch is
 * linearised at rated speed, in the wind that gives rated power there: with S = −∂T/∂β and the destabilising slope
 * A = ∂T/∂ω + T/ω, K_p = (2 ζ ω_n J + A)/S and K_i = ω_n² J/S, all on the generator's side.
 */
public final class DerivedPitchGains implements PitchGains {
    private static final double DAMPING_RATIO = 0.7;
    private static final double PITCH_STEP = Math.PI / 180;
    private static final int POINTS = 46;

    /** In rated torques per rad. Where pitch has less effect, gains that made up for it would saturate the actuator. */
    private static final double LEAST_SENSITIVITY = 1.5;

    private final MonotoneCubic proportional;
    private final MonotoneCubic integral;

    /** Takes the loop's natural frequency in rad/s, and the wind in m/s at which the machine reaches its rating. */
    public DerivedPitchGains(Machine machine, double frequency, double ratedWind) {
        double speed = machine.ratedGeneratorSpeed();
        double inertia = machine.runUpTime() * machine.ratedTorque() / speed;
        double[] pitches = new double[POINTS];
        double[] proportionalGains = new double[POINTS];
        double[] integralGains = new double[POINTS];
        double wind = ratedWind;
        for (int i = 0; i < POINTS; i++) {
            double pitch = machine.rotor().finePitch() + i * PITCH_STEP;
            pitches[i] = pitch;
            double balance = Scan.firstNonNegative(
                    trial -> torque(machine, 1, pitch, trial) - machine.ratedTorque(), 0.8 * wind, 1.5 * wind);
            wind = Double.isNaN(balance) ? wind : balance;
            double sensitivity = sensitivity(machine, pitch, wind);
            double slope = (torque(machine, 1.01, pitch, wind) - torque(machine, 0.99, pitch, wind)) / (0.02 * speed);
            double destabilising = Math.max(0, slope + machine.ratedTorque() / speed);
            proportionalGains[i] = (2 * DAMPING_RATIO * frequency * inertia + destabilising) / sensitivity;
            integralGains[i] = frequency * frequency * inertia / sensitivity;
        }
        proportional = new MonotoneCubic(pitches, proportionalGains);
        integral = new MonotoneCubic(pitches, integralGains);
    }

    @Override
    public double proportional(double pitch) {
        return proportional.at(pitch);
    }

    @Override
    public double integral(double pitch) {
        return integral.at(pitch);
    }

    /** The steepest fall of torque with pitch nearby, since too much gain is worse than too little. */
    private static double sensitivity(Machine machine, double pitch, double wind) {
        double steepest = LEAST_SENSITIVITY * machine.ratedTorque();
        for (int i = -2; i < 2; i++) {
            double from = Math.max(pitch + i * PITCH_STEP / 2, machine.rotor().finePitch());
            double fall = torque(machine, 1, from, wind) - torque(machine, 1, from + PITCH_STEP / 2, wind);
            steepest = Math.max(steepest, fall / (PITCH_STEP / 2));
        }
        return steepest;
    }

    private static double torque(Machine machine, double shareOfRatedSpeed, double pitch, double wind) {
        return machine.drivingTorque(shareOfRatedSpeed * machine.ratedRotorSpeed(), pitch, wind, Air.STANDARD_DENSITY);
    }
}
