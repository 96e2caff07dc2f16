package org.hres.models.wind.control;

import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.rotor.Rotor;

/**
 * The turbine that the controllers act on, and its rating.
 *
 * @param ratedPower W, mechanical, at the generator
 * @param ratedRotorSpeed rad/s
 */
public record Machine(Rotor rotor, Masses masses, double ratedPower, double ratedRotorSpeed) {
    /** In rad/s. */
    public double ratedGeneratorSpeed() {
        return ratedRotorSpeed * masses.gearRatio();
    }

    /** In N·m, at the generator. */
    public double ratedTorque() {
        return ratedPower / ratedGeneratorSpeed();
    }

    /** The time in s that rated torque needs to bring the masses to rated speed: twice the inertia constant. */
    public double runUpTime() {
        return masses.totalInertia() * ratedRotorSpeed * ratedRotorSpeed / ratedPower;
    }

    /** The torque in N·m that the wind and the friction leave for the generator, at a rotor speed in rad/s. */
    public double drivingTorque(double speed, double pitch, double wind, double density) {
        return (rotor.torque(speed, pitch, wind, density) - masses.totalFriction() * speed) / masses.gearRatio();
    }
}
