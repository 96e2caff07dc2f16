package org.hres.models.wind.structure;

import org.hres.models.numerics.Require;

/**
 * The tower's first fore-aft mode, whose shape ψ is 1 at the top. It is clamped at its base. The shares make one
 * tower's figures serve a similar tower of any size.
 *
 * @param frequency Hz, with a rigid rotor on top
 * @param dampingRatio of that mode
 * @param topMass m, of rotor and nacelle, in kg
 * @param height H, from the base to the hub, in m
 */
public record Tower(
        double frequency, double dampingRatio, double topMass, double height, Shape shape, Top top, Drag drag) {
    /** In m/s². */
    public static final double GRAVITY = 9.80665;

    public Tower {
        Require.positive("towerFrequency", frequency);
        Require.nonNegative("towerDampingRatio", dampingRatio);
        Require.positive("towerTopMass", topMass);
        Require.positive("hubHeight less towerBaseHeight", height);
    }

    /**
     * Integrals over the mass of tower, nacelle and rotor.
     *
     * @param massShare ∫ ψ² dm over m
     * @param weightShare ∫ ψ dm over m
     * @param momentShare ∫ z ψ dm over m H, with z above the base
     * @param topSlope the slope of ψ at the top, times H
     * @param atHub ψ at the hub, which lies above the top
     */
    public record Shape(double massShare, double weightShare, double momentShare, double topSlope, double atHub) {}

    /**
     * What stands on the tower. Distances are downwind of its axis, over the rotor's radius.
     *
     * @param tilt rad, positive where the shaft's upwind end is raised
     */
    public record Top(double tilt, double hubOffset, double massOffset) {}

    /**
     * Integrals of the drag coefficient times the diameter, over the height.
     *
     * @param forceShare ∫ C_d D ψ dz over H²
     * @param momentShare ∫ C_d D z dz over H³
     */
    public record Drag(double forceShare, double momentShare) {}
}
