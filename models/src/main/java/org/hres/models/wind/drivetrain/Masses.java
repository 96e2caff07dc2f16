package org.hres.models.wind.drivetrain;

import org.hres.models.numerics.Require;

/**
 * Rotor and generator, joined by an ideal gearbox (Enagi et al. 2019, eq. 3.22 to 3.27). Inertias are in kg·m² and
 * viscous frictions in N·m·s/rad, each about its own shaft; so are torques in N·m and speeds in rad/s.
 */
public record Masses(
        double rotorInertia,
        double generatorInertia,
        double gearRatio,
        double rotorFriction,
        double generatorFriction) {
    public Masses {
        Require.positive("rotorInertia", rotorInertia);
        Require.nonNegative("generatorInertia", generatorInertia);
        Require.positive("gearRatio", gearRatio);
        Require.nonNegative("rotorFriction", rotorFriction);
        Require.nonNegative("generatorFriction", generatorFriction);
    }

    public double rotorAcceleration(double aerodynamicTorque, double shaftTorque, double rotorSpeed) {
        return (aerodynamicTorque - shaftTorque - rotorFriction * rotorSpeed) / rotorInertia;
    }

    public double generatorAcceleration(double shaftTorque, double loadTorque, double generatorSpeed) {
        return (shaftTorque / gearRatio - generatorFriction * generatorSpeed - loadTorque) / generatorInertia;
    }

    /** The rotor's acceleration when the shaft is rigid. */
    public double rigidAcceleration(double aerodynamicTorque, double loadTorque, double rotorSpeed) {
        return (aerodynamicTorque - totalFriction() * rotorSpeed - gearRatio * loadTorque) / totalInertia();
    }

    /** The torque in a rigid shaft: what the rotor's own inertia and friction leave of the wind's. */
    public double rigidShaftTorque(double aerodynamicTorque, double loadTorque, double rotorSpeed) {
        double acceleration = rigidAcceleration(aerodynamicTorque, loadTorque, rotorSpeed);
        return aerodynamicTorque - rotorFriction * rotorSpeed - rotorInertia * acceleration;
    }

    /** J_r + n² J_g. */
    public double totalInertia() {
        return rotorInertia + gearRatio * gearRatio * generatorInertia;
    }

    /** K_r + n² K_g. */
    public double totalFriction() {
        return rotorFriction + gearRatio * gearRatio * generatorFriction;
    }

    /** J_eq, with 1/J_eq = 1/J_r + 1/(n² J_g): the inertia of the free shaft mode. */
    public double equivalentInertia() {
        return rotorInertia * gearRatio * gearRatio * generatorInertia / totalInertia();
    }
}
