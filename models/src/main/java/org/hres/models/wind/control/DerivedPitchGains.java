package org.hres.models.wind.control;

import org.hres.models.numerics.MonotoneCubic;
import org.hres.models.numerics.Scan;
import org.hres.models.wind.Air;

/**
 * Gains that give the rigid rotor's speed loop one frequency and damping ratio at every pitch. Each pitch is
 * linearised at rated speed, in the wind that gives rated power there: with S = −∂T/∂β and the destabilising slope
 * A = ∂T/∂ω + T/ω, K_p = (2 ζ ω_n J + A)/S and K_i = ω_n² J/S, all on the generator's side.
 *
 * <p>Blades and a tower that bend swing upwind as pitch takes thrust away, and at first gain torque from it. That is a
 * zero in the right half-plane, close to the loop just above rated wind, where S is small. The loop stays below it.
 */
public final class DerivedPitchGains implements PitchGains {
    private static final double DAMPING_RATIO = 0.7;
    private static final double PITCH_STEP = Math.PI / 180;
    private static final int POINTS = 46;

    /** In rated torques per rad. Where pitch has less effect, gains that made up for it would saturate the actuator. */
    private static final double LEAST_SENSITIVITY = 1.5;

    /** The loop's greatest frequency, over that zero's. */
    private static final double SHARE_OF_ZERO = 0.25;

    private final MonotoneCubic proportional;
    private final MonotoneCubic integral;

    /**
     * Works out the schedule.
     *
     * @param wanted the loop's natural frequency in rad/s
     * @param ratedWind m/s, at which the machine reaches its rating
     * @param compliance m/N: how far the rotor gives way to its thrust; 0 if it is rigid
     */
    public DerivedPitchGains(Machine machine, double wanted, double ratedWind, double compliance) {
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
            double lead = compliance > 0 ? compliance * swing(machine, pitch, wind) / sensitivity : 0;
            double frequency = wanted * lead > SHARE_OF_ZERO ? SHARE_OF_ZERO / lead : wanted;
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

    /** The fall of thrust with pitch, times the rise of torque with wind. */
    private static double swing(Machine machine, double pitch, double wind) {
        double speed = machine.ratedRotorSpeed();
        double fall = machine.rotor().thrust(speed, pitch, wind, Air.STANDARD_DENSITY)
                - machine.rotor().thrust(speed, pitch + PITCH_STEP, wind, Air.STANDARD_DENSITY);
        double rise = torque(machine, 1, pitch, 1.01 * wind) - torque(machine, 1, pitch, 0.99 * wind);
        return fall / PITCH_STEP * rise / (0.02 * wind);
    }

    private static double torque(Machine machine, double shareOfRatedSpeed, double pitch, double wind) {
        return machine.drivingTorque(shareOfRatedSpeed * machine.ratedRotorSpeed(), pitch, wind, Air.STANDARD_DENSITY);
    }
}
