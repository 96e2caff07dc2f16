package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.KILOGRAM_SQUARE_METRE;
import static org.hres.fmi.component.Unit.NEWTON_METRE;
import static org.hres.fmi.component.Unit.NEWTON_METRE_SECOND_PER_RADIAN;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.numerics.Limits;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.drivetrain.Masses;
import org.hres.models.wind.drivetrain.Shaft;
import org.jspecify.annotations.Nullable;

/**
 * The drive train and its brake. The second mass is held as the shaft's twist and twist rate, which stay zero with
 * one mass, and which a solver can keep accurate however stiff the shaft is.
 */
final class Mechanics extends Part {
    /** Below this share of rated speed, torques that oppose the motion fade, so that they cannot reverse it. */
    private static final double CREEP_SHARE = 0.05;

    /** The assumed brake torque over the rated torque. */
    private static final double BRAKE_SHARE = 0.65;

    final State rotorSpeed = outputState("rotorSpeed", RADIAN_PER_SECOND, "Speed of the rotor");
    final State twist = outputState("shaftTwist", RADIAN, "Twist of the low-speed shaft");
    final State twistRate =
            state("shaftTwistRate", RADIAN_PER_SECOND, "Rotor speed less generator speed over gearRatio");
    final Real generatorSpeedOutput = output("generatorSpeed", RADIAN_PER_SECOND)
            .detail()
            .dependsOn(rotorSpeed, twistRate)
            .describe("Speed of the generator");
    final Real shaftTorque = output("shaftTorque", NEWTON_METRE).detail().describe("Torque in the low-speed shaft");
    final Real brakeTorqueOutput =
            output("brakeTorque", NEWTON_METRE).detail().describe("Torque of the brake on the generator's shaft");

    private final Real rotorInertia = parameter("rotorInertia", KILOGRAM_SQUARE_METRE, 38_677_056)
            .positive()
            .describe("Inertia of blades and hub");
    private final Real generatorInertia = parameter("generatorInertia", KILOGRAM_SQUARE_METRE, 534.116)
            .nonNegative()
            .describe("Inertia of the generator about its own shaft");
    private final Real gearRatio = parameter("gearRatio", ONE, 97)
            .positive()
            .describe("Generator speed over rotor speed; 1 for a direct drive");
    private final Real rotorFriction = parameter("rotorFriction", NEWTON_METRE_SECOND_PER_RADIAN, 0)
            .nonNegative()
            .tunable()
            .describe("Viscous friction on the rotor");
    private final Real generatorFriction = parameter("generatorFriction", NEWTON_METRE_SECOND_PER_RADIAN, 0)
            .nonNegative()
            .tunable()
            .describe("Viscous friction on the generator's shaft");
    private final Real maximumBrakeTorque = parameter("maximumBrakeTorque", NEWTON_METRE, 0)
            .nonNegative()
            .tunable()
            .describe("Torque of the applied brake on the generator's shaft; 0 means 65 % of rated torque");
    private final ShaftDesign shaftDesign = new ShaftDesign(this);

    @SuppressWarnings("NullAway.Init") // set by configure
    private Masses masses;

    private @Nullable Shaft shaft;

    private Vibrations vibrations = Vibrations.NONE;
    private double creepSpeed;
    private double fullBrakeTorque;
    private double brakeDamping;

    Mechanics(Part owner) {
        super(owner);
    }

    /** Declares what only a flexible shaft has. */
    void shaftAppliesWhen(Prerequisite twoMasses) {
        shaftDesign.appliesWhen(twoMasses);
        twist.appliesWhen(twoMasses);
        twistRate.appliesWhen(twoMasses);
    }

    Masses masses() {
        return new Masses(
                rotorInertia.get(),
                generatorInertia.get(),
                gearRatio.get(),
                rotorFriction.get(),
                generatorFriction.get());
    }

    Shaft shaft(Masses between) {
        return shaftDesign.configure(between);
    }

    /** Takes no shaft for one mass. */
    void configure(Machine machine, @Nullable Shaft chosen, Vibrations modes) {
        masses = machine.masses();
        shaft = chosen;
        vibrations = modes;

        double ratio = masses.gearRatio();
        creepSpeed = CREEP_SHARE * machine.ratedGeneratorSpeed();
        fullBrakeTorque = Settings.orDerived(maximumBrakeTorque, BRAKE_SHARE * machine.ratedTorque());
        brakeDamping = Math.min(fullBrakeTorque, machine.ratedTorque()) / creepSpeed;
        rotorSpeed.setNominal(machine.ratedRotorSpeed());
        twist.setActive(chosen != null);
        twistRate.setActive(chosen != null);
        if (chosen != null) {
            shaftDesign.report(modes);
            // Below half of √(k J_r) the shaft unwinds through the brake without swinging the rotor back.
            double aperiodic = 0.4 * Math.sqrt(chosen.stiffness() * masses.rotorInertia()) / (ratio * ratio);
            brakeDamping = Math.min(brakeDamping, aperiodic);
            twist.setNominal(ratio * machine.ratedTorque() / chosen.stiffness());
            twistRate.setNominal(twist.nominal() * chosen.naturalFrequency(masses));
        }
    }

    Vibrations vibrations() {
        return vibrations;
    }

    /** The gain in N·m·s/rad, on the generator's side, of a damper that makes the shaft mode well damped. */
    double derivedDamperGain() {
        double addedRatio = Math.max(0.2, 3 * vibrations.shaftDampingRatio());
        return 2 * addedRatio * vibrations.shaftFrequency() * vibrations.damperInertia();
    }

    /** The fastest rate in 1/s at which the brake, or a damper of a gain in N·m·s/rad, makes a motion decay. */
    double fastestDecay(double damperGain) {
        double damping = Math.max(brakeDamping, damperGain);
        if (shaft == null) {
            return damping * masses.gearRatio() * masses.gearRatio() / masses.totalInertia();
        }
        return damping / masses.generatorInertia() + vibrations.fastestDecay();
    }

    /** Begins with no twist rate, at a rotor speed in rad/s and a twist in rad. */
    void start(double speed, double initialTwist) {
        rotorSpeed.set(speed);
        twist.set(shaft == null ? 0 : initialTwist);
        twistRate.set(0);
    }

    /** The twist in rad that passes on an aerodynamic torque in N·m, at a rotor speed in rad/s. */
    double steadyTwist(double aerodynamicTorque, double speed) {
        return shaft == null ? 0 : (aerodynamicTorque - masses.rotorFriction() * speed) / shaft.stiffness();
    }

    double generatorSpeed() {
        return masses.gearRatio() * (rotorSpeed.get() - twistRate.get());
    }

    /** How much faster than the rotor the generator turns, in rad/s on its own side. */
    double generatorLead() {
        return -masses.gearRatio() * twistRate.get();
    }

    /** The same, on a rotor that as a whole turns some rad/s faster than its hub. */
    double generatorLead(double bladeLead) {
        return -masses.gearRatio() * (twistRate.get() + bladeLead);
    }

    /** The share of a retarding torque that acts at a generator speed in rad/s. */
    double grip(double generatorSpeed) {
        return generatorSpeed >= creepSpeed ? 1 : Math.max(0, generatorSpeed / creepSpeed);
    }

    /** Takes the torques of the wind and of the generator in N·m, each on its own shaft. */
    void derivatives(Instant now, double aerodynamicTorque, double generatorTorque) {
        double load = generatorTorque + brakeTorque(now);
        if (shaft == null) {
            rotorSpeed.setDerivative(masses.rigidAcceleration(aerodynamicTorque, load, rotorSpeed.get()));
            return;
        }
        double torque = shaft.torque(twist.get(), twistRate.get());
        twist(now, torque, masses.rotorAcceleration(aerodynamicTorque, torque, rotorSpeed.get()), load);
    }

    /** The torque in N·m with which a twisting shaft and friction hold the hub back. */
    double hubTorque() {
        return twistTorque() + masses.rotorFriction() * rotorSpeed.get();
    }

    /** For a hub whose acceleration in rad/s² the blades' motion decides. Takes the generator's torque in N·m. */
    void follow(Instant now, double hubAcceleration, double generatorTorque) {
        twist(now, twistTorque(), hubAcceleration, generatorTorque + brakeTorque(now));
    }

    /** Sets the outputs, from the same as {@link #derivatives}. */
    void report(Instant now, double aerodynamicTorque, double generatorTorque) {
        double brakeTorque = brakeTorque(now);
        generatorSpeedOutput.set(now.generatorSpeed);
        brakeTorqueOutput.set(brakeTorque);
        shaftTorque.set(
                shaft == null
                        ? masses.rigidShaftTorque(aerodynamicTorque, generatorTorque + brakeTorque, rotorSpeed.get())
                        : shaft.torque(twist.get(), twistRate.get()));
    }

    private void twist(Instant now, double torque, double rotorAcceleration, double load) {
        double generatorAcceleration = masses.generatorAcceleration(torque, load, now.generatorSpeed);
        twistRate.setDerivative(rotorAcceleration - generatorAcceleration / masses.gearRatio());
        rotorSpeed.setDerivative(rotorAcceleration);
        twist.setDerivative(twistRate.get());
    }

    private double twistTorque() {
        return shaft == null ? 0 : shaft.torque(twist.get(), twistRate.get());
    }

    private double brakeTorque(Instant now) {
        return now.brakes ? Limits.clamp(brakeDamping * now.generatorSpeed, -fullBrakeTorque, fullBrakeTorque) : 0;
    }
}
