package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.METRE_PER_SECOND;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.numerics.Limits;
import org.hres.models.numerics.MonotoneCubic;
import org.hres.models.wind.Air;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.OperatingState;
import org.hres.models.wind.control.SteadyState;
import org.hres.models.wind.control.TorqueLaw;
import org.hres.models.wind.rotor.Rotor;

/** The supervisor, the torque law and the pitch loop, working together. */
final class BuiltInControl extends Part implements Operator {
    /** The run-up time in s of the NREL 5 MW turbine, rounded down. Lighter machines get faster controls in proportion. */
    private static final double REFERENCE_RUN_UP_TIME = 13.2;

    private static final double SHORTEST_RUN_UP_TIME = 0.1;

    /** The generator connects at this share of rated speed, if the blades have not reached fine pitch before. */
    private static final double CONNECTING_SHARE = 0.9;

    /** In rad. */
    private static final double NEARLY_FINE = 0.02;

    /** A producing rotor never pitches in further than it would settle in this share of the wind. */
    private static final double GUARDED_WIND_SHARE = 0.9;

    /** In rad, off that pitch: the steady pitch need not rise with the wind, and the guard must not cost power. */
    private static final double GUARD_MARGIN = Math.PI / 90;

    /** Synthetic inertia has its full strength this share above the speed at which torque begins. */
    private static final double INERTIA_FADE = 0.1;

    final TorqueControl torque = new TorqueControl(this);

    private final Real ratedWind = calculated("rotorRatedWindSpeed", METRE_PER_SECOND)
            .describe("Wind at which the dynamic turbine reaches ratedPower, in standard air");

    private final Hardware hardware;
    private final Supervisor supervisor;
    private final PitchControl pitch;

    @SuppressWarnings("NullAway.Init") // set by configure
    private Design design;

    private record Design(Machine machine, TorqueLaw law, MonotoneCubic steadyPower, MonotoneCubic steadyPitch) {}

    BuiltInControl(Part owner, Hardware hardware, Supervisor supervisor) {
        super(owner);
        this.hardware = hardware;
        this.supervisor = supervisor;
        pitch = hardware.pitch();
    }

    void configure(Machine machine) {
        supervisor.configure();
        ratedWind.set(
                SteadyState.ratedWind(machine, hardware.rating().cutOutWindSpeed.get()));
        if (Double.isNaN(ratedWind.get())) {
            throw unreachableRating(machine);
        }
        if (machine.runUpTime() < SHORTEST_RUN_UP_TIME) {
            throw new IllegalArgumentException("rotorInertia is too small to control: rated torque would bring the"
                    + " rotor to ratedRotorSpeed in under " + SHORTEST_RUN_UP_TIME + " s");
        }
        double pace = Math.max(1, REFERENCE_RUN_UP_TIME / machine.runUpTime());
        Mechanics mechanics = hardware.mechanics();
        double cutInWind = hardware.rating().cutInWindSpeed.get();
        TorqueLaw law = torque.configure(machine, pace, cutInWind, mechanics.derivedDamperGain());
        pitch.configureActuator(machine, pace);
        pitch.configureLoop(machine, pace, mechanics.shaftFrequency(), ratedWind.get());
        design = new Design(
                machine,
                law,
                SteadyState.powerCurve(machine, law, ratedWind.get()),
                SteadyState.pitchCurve(machine, law, ratedWind.get()));
    }

    @Override
    public SteadyState settle() {
        double wind = hardware.aerodynamics().wind();
        supervisor.start(wind);
        if (supervisor.state.get() != OperatingState.PRODUCING) {
            return new SteadyState(0, Rotor.FEATHERED);
        }
        return SteadyState.regulated(
                design.machine(),
                speed -> Math.min(design.law().torque(speed), hardware.passableTorque(speed)),
                wind,
                hardware.inflow().density());
    }

    @Override
    public void start() {
        double speed = hardware.mechanics().generatorSpeed();
        if (supervisor.state.get() == OperatingState.PRODUCING
                && speed < design.law().settings().startSpeed()) {
            supervisor.state.set(OperatingState.STARTING);
        }
        pitch.filteredSpeed.set(speed);
        pitch.integral.set(pitch.angle.get());
        torque.start(wantedTorque(speed, leastPitch()), hardware.allowedTorque(speed));
    }

    @Override
    public void derivatives(double generatorSpeed) {
        double filtered = pitch.filteredSpeed.get();
        supervisor.derivatives(hardware.inflow().hubWind());
        double leastPitch = leastPitch();
        pitch.derivatives(generatorSpeed, leastPitch, supervisor.state.get());
        torque.derivatives(wantedTorque(filtered, leastPitch), hardware.allowedTorque(filtered));
    }

    @Override
    public void conditions() {
        double speed = hardware.mechanics().rotorSpeed.get() / design.machine().ratedRotorSpeed();
        double turning = pitch.filteredSpeed.get() / design.law().settings().startSpeed() - 1;
        double aboveFine = pitch.angle.get() - design.machine().rotor().finePitch();
        double readiness = Math.max(speed - CONNECTING_SHARE, Math.min(turning, NEARLY_FINE - aboveFine));
        supervisor.watch(speed, readiness, pitch.angle.get());
    }

    @Override
    public void update() {
        supervisor.update();
    }

    @Override
    public double torque(double generatorSpeed) {
        boolean damping = supervisor.state.get() == OperatingState.PRODUCING;
        Mechanics mechanics = hardware.mechanics();
        return torque.torque(damping ? mechanics.generatorLead() : 0) * mechanics.grip(generatorSpeed);
    }

    /** It fades out toward the speed at which torque begins, so that it cannot stall the rotor. */
    @Override
    public double withInertia(double controlled, double generatorSpeed) {
        TorqueLaw.Settings law = design.law().settings();
        if (supervisor.state.get() != OperatingState.PRODUCING || generatorSpeed <= law.startSpeed()) {
            return controlled;
        }
        double share = Math.min(1, (generatorSpeed / law.startSpeed() - 1) / INERTIA_FADE);
        double added = hardware.torqueOf(share * hardware.grid().inertialPower(), generatorSpeed);
        return Limits.clamp(controlled + added, 0, law.maximumTorque());
    }

    /** While the limit binds, the rotor is off its best point, so the estimate is the steady power in this wind. */
    @Override
    public double availablePower(double unclippedPower) {
        double curtailed = torque.curtailment.get();
        if (curtailed <= 0 || supervisor.state.get() != OperatingState.PRODUCING) {
            return unclippedPower;
        }
        double wind = Air.standardSpeed(
                hardware.aerodynamics().wind(), hardware.inflow().density());
        return unclippedPower
                + Math.min(curtailed, 1) * Math.max(0, design.steadyPower().at(wind) - unclippedPower);
    }

    /** In rad. A slow rotor at fine pitch in a high wind would stall, or race before the blades could get out again. */
    private double leastPitch() {
        double mean = supervisor.meanWind.get();
        double present = hardware.aerodynamics().wind();
        double share = supervisor.state.get() == OperatingState.STARTING ? 1 : GUARDED_WIND_SHARE;
        double wind = share * (mean < present ? mean : present);
        double fine = design.machine().rotor().finePitch();
        if (wind <= ratedWind.get()) {
            return fine;
        }
        double steady = design.steadyPitch()
                .at(Air.standardSpeed(wind, hardware.inflow().density()));
        return Math.max(fine, steady - GUARD_MARGIN);
    }

    private double wantedTorque(double speed, double leastPitch) {
        OperatingState state = supervisor.state.get();
        double sparePitch = state.regulatesSpeed() ? pitch.angle.get() - leastPitch : 0;
        return state.generates() ? design.law().torque(speed, sparePitch) : 0;
    }

    /** Suggests the speed at which a rotor of this size would reach its rating a little below its best ratio. */
    private static IllegalArgumentException unreachableRating(Machine machine) {
        Rotor rotor = machine.rotor();
        double bestSpeed = Math.pow(machine.ratedPower() / rotor.bestPowerGain(Air.STANDARD_DENSITY), 1.0 / 3);
        return new IllegalArgumentException("the rotor cannot reach ratedPower at ratedRotorSpeed in any wind up to"
                + " cutOutWindSpeed; enlarge rotorRadius, or set ratedRotorSpeed to about "
                + Math.round(0.9 * bestSpeed * 30 / Math.PI) + " rpm");
    }
}
