package org.hres.models.wind.structure;

import org.hres.models.numerics.Symmetric;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;

/**
 * A natural mode of structure, shaft and free generator, with no air.
 *
 * @param frequency rad/s, undamped
 * @param generatorMobility the square of the generator's angle in the mode at unit mass, on the low-speed side, in
 *     1/(kg·m²)
 */
public record StillAirMode(double frequency, double dampingRatio, double generatorMobility) {
    private static final int HUB = 0;
    private static final int GENERATOR = 1;
    private static final int FLAP = 2;
    private static final int EDGE = 3;
    private static final int TOWER = 4;
    private static final int SIZE = 5;

    /** The four modes at a rotor speed in rad/s and a pitch in rad, from the slowest up. */
    public static StillAirMode[] of(Structure structure, Masses masses, Shaft shaft, double speed, double pitch) {
        structure.turn(pitch);
        Structure.Spring flap = structure.flap;
        Structure.Spring edge = structure.edge;
        double generatorInertia = masses.gearRatio() * masses.gearRatio() * masses.generatorInertia();
        double[][] mass = {
            {structure.inertia, 0, flap.toHub, edge.toHub, 0},
            {0, generatorInertia, 0, 0, 0},
            {flap.toHub, 0, flap.mass, 0, flap.toTower},
            {edge.toHub, 0, 0, edge.mass, edge.toTower},
            {0, 0, flap.toTower, edge.toTower, structure.towerMass}
        };
        double[][] stiffness =
                matrix(shaft.stiffness(), flap.stiffnessAt(speed), edge.stiffnessAt(speed), structure.towerStiffness());
        double[][] damping = matrix(shaft.damping(), flap.damping, edge.damping, structure.towerDamping);
        Symmetric.Eigenpair[] pairs = Symmetric.eigenpairs(stiffness, mass);
        sort(pairs);
        // The lowest is the drive train turning as a whole.
        StillAirMode[] modes = new StillAirMode[SIZE - 1];
        for (int i = 0; i < modes.length; i++) {
            double[] shape = pairs[i + 1].vector();
            double frequency = Math.sqrt(pairs[i + 1].value());
            modes[i] = new StillAirMode(
                    frequency,
                    Symmetric.product(shape, damping, shape) / (2 * frequency),
                    shape[GENERATOR] * shape[GENERATOR]);
        }
        return modes;
    }

    /** The drive train's mode: the one in which a step of the generator's torque swings the generator furthest. */
    public static StillAirMode ofShaft(StillAirMode[] modes) {
        StillAirMode widest = modes[0];
        for (StillAirMode mode : modes) {
            if (mode.swing() > widest.swing()) {
                widest = mode;
            }
        }
        return widest;
    }

    private double swing() {
        return generatorMobility / (frequency * frequency);
    }

    private static double[][] matrix(double shaft, double flap, double edge, double tower) {
        double[][] matrix = new double[SIZE][SIZE];
        matrix[HUB][HUB] = shaft;
        matrix[GENERATOR][GENERATOR] = shaft;
        matrix[HUB][GENERATOR] = -shaft;
        matrix[GENERATOR][HUB] = -shaft;
        matrix[FLAP][FLAP] = flap;
        matrix[EDGE][EDGE] = edge;
        matrix[TOWER][TOWER] = tower;
        return matrix;
    }

    private static void sort(Symmetric.Eigenpair[] pairs) {
        for (int i = 1; i < pairs.length; i++) {
            for (int j = i; j > 0 && pairs[j].value() < pairs[j - 1].value(); j--) {
                Symmetric.Eigenpair lower = pairs[j];
                pairs[j] = pairs[j - 1];
                pairs[j - 1] = lower;
            }
        }
    }
}
