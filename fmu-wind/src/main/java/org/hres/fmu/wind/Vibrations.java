package org.hres.fmu.wind;

import org.hres.models.wind.control.Machine;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;
import org.hres.models.wind.rotor.Rotor;
import org.hres.models.wind.structure.Blades;
import org.hres.models.wind.structure.StillAirMode;
import org.hres.models.wind.structure.Structure;

/**
 * What the controllers and the solver need to know of a turbine's modes. Frequencies are undamped, in rad/s.
 *
 * @param shaftFrequency 0 with one mass
 * @param damperInertia kg·m², on the generator's side: a damper's gain over it is what the damper adds to 2 ζ ω
 * @param compliance m/N: how far the rotor as a whole gives way to its thrust
 * @param fastestDecay 1/s, from structural damping
 */
record Vibrations(
        double shaftFrequency,
        double shaftDampingRatio,
        double damperInertia,
        double compliance,
        double fastestFrequency,
        double fastestDecay) {
    static final Vibrations NONE = new Vibrations(0, 0, 0, 0, 0, 0);

    /** Of two masses. */
    static Vibrations of(Masses masses, Shaft shaft) {
        double frequency = shaft.naturalFrequency(masses);
        return new Vibrations(
                frequency,
                shaft.dampingRatio(masses),
                masses.generatorInertia(),
                0,
                frequency,
                shaft.damping() / masses.equivalentInertia());
    }

    /** The shaft's mode is taken at rest and at fine pitch; the fastest, with either blade mode in the rotor's plane. */
    static Vibrations of(Machine machine, Shaft shaft, Structure structure, Blades blades) {
        Masses masses = machine.masses();
        double fastest = 0;
        double decay = 0;
        for (double pitch : new double[] {-blades.twist(), Rotor.FEATHERED - blades.twist()}) {
            for (StillAirMode mode : StillAirMode.of(structure, masses, shaft, machine.ratedRotorSpeed(), pitch)) {
                fastest = Math.max(fastest, mode.frequency());
                decay = Math.max(decay, 2 * mode.dampingRatio() * mode.frequency());
            }
        }
        StillAirMode mode = StillAirMode.ofShaft(
                StillAirMode.of(structure, masses, shaft, 0, machine.rotor().finePitch()));
        // The mode has no angular momentum, so the generator's lead on the rotor is a fixed multiple of its speed.
        double lead = masses.totalInertia() / masses.rotorInertia();
        double ratio = masses.gearRatio();
        return new Vibrations(
                mode.frequency(),
                mode.dampingRatio(),
                1 / (ratio * ratio * mode.generatorMobility() * lead),
                structure.compliance(blades, machine.ratedRotorSpeed()),
                fastest,
                decay);
    }
}
