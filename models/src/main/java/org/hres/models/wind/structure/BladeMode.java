package org.hres.models.wind.structure;

import org.hres.models.numerics.Require;

/**
 * One bending mode, the same on all blades, whose shape φ is 1 at the tip. Its integrals over the mass of all blades
 * are shares of the rotor's inertia J and radius R, so one blade's figures serve a similar blade of any size.
 *
 * @param frequency Hz, of a clamped blade at rest
 * @param massShare ∫ φ² dm over J/R²
 * @param rotorCoupling ∫ r φ dm over J/R
 * @param towerCoupling ∫ φ dm over J/R²
 * @param stiffening Southwell's coefficient: the rise of the squared frequency over the squared rotor speed
 * @param innerShape the mean of φ over the inner ring; likewise the other two
 */
public record BladeMode(
        double frequency,
        double dampingRatio,
        double massShare,
        double rotorCoupling,
        double towerCoupling,
        double stiffening,
        double innerShape,
        double middleShape,
        double outerShape) {
    public BladeMode {
        Require.positive("a blade's frequency", frequency);
        Require.nonNegative("a blade's damping ratio", dampingRatio);
        Require.positive("a blade mode's share of the mass", massShare);
    }
}
