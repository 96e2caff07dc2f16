package org.hres.models.wind.drivetrain;

import org.hres.models.numerics.Require;

/**
 * The low-speed shaft as a linear spring and damper (Enagi et al. 2019, eq. 3.25). No backlash.
 *
 * @param stiffness N·m/rad
 * @param damping N·m·s/rad
 */
public record Shaft(double stiffness, double damping) {
    public Shaft {
        Require.positive("shaftStiffness", stiffness);
        Require.nonNegative("shaftDamping", damping);
    }

    /** The stiffness k = G I_p / L of a tube (eq. 3.29), from a modulus in Pa and lengths in m. */
    public static double tubeStiffness(double shearModulus, double length, double diameter, double bore) {
        Require.below("shaftBoreDiameter", bore, "shaftDiameter", diameter);
        double polarMoment = Math.PI / 32 * (Math.pow(diameter, 4) - Math.pow(bore, 4));
        return shearModulus * polarMoment / length;
    }

    /** The damping d = 2 ξ √(k J_eq) that gives the free mode a damping ratio (eq. 3.30). */
    public static double dampingFor(double ratio, double stiffness, Masses masses) {
        return 2 * ratio * Math.sqrt(stiffness * masses.equivalentInertia());
    }

    /** Torque in N·m at a twist in rad and a twist rate in rad/s. */
    public double torque(double twist, double twistRate) {
        return stiffness * twist + damping * twistRate;
    }

    /** The undamped frequency of the free mode, in rad/s. */
    public double naturalFrequency(Masses masses) {
        return Math.sqrt(stiffness / masses.equivalentInertia());
    }

    public double dampingRatio(Masses masses) {
        return damping / dampingFor(1, stiffness, masses);
    }
}
