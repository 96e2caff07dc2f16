package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.NEWTON_METRE;
import static org.hres.fmi.component.Unit.RADIAN;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;
import static org.hres.fmi.component.Unit.SECOND;

import java.util.List;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Integration;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.models.wind.Air;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.SteadyState;

/** The turbine as a rotor on a one-mass or two-mass drive train, with its controllers. */
final class DynamicTurbine extends Part implements TurbineModel {
    /** The change per second, over a state's nominal size, below which it counts as settled. */
    private static final double SETTLED = 1e-8;

    // The longest steps, over the time scale of the fastest motion. With Dormand-Prince they lie inside the region
    // of stability, so that a ringing shaft comes to rest instead of hovering at the tolerance.
    private static final double STABLE_OSCILLATION_STEP = 1.8;
    private static final double STABLE_DECAY_STEP = 2.8;
    private static final double ACCURATE_STEP = 0.25;

    private final Flag externalControl = parameter("externalControl", false)
            .describe("Lets generatorTorqueDemand and pitchDemand replace the controllers and the supervisor");
    final Prerequisite builtInControl = externalControl.is(false);
    private final Flag steadyStart =
            parameter("steadyStart", true).describe("Starts in the steady state of the first inputs");
    private final Real initialRotorSpeed = parameter("initialRotorSpeed", RADIAN_PER_SECOND, 0)
            .nonNegative()
            .appliesWhen(steadyStart, false)
            .describe("Rotor speed at the start");
    private final Real initialShaftTwist = parameter("initialShaftTwist", RADIAN, 0)
            .between(-Math.PI, Math.PI)
            .appliesWhen(steadyStart, false)
            .describe("Shaft twist at the start");
    private final Choice<Integration.Method> solver = parameter(
                    "solver", Integration.Method.values(), Integration.Method.DORMAND_PRINCE)
            .describe("Method that integrates a Co-Simulation step");
    private final Real maximumStep = parameter("maximumSolverStep", SECOND, 0)
            .nonNegative()
            .describe("Longest internal step of the solver; 0 derives it from the fastest motion");
    private final Real generatorTorque =
            output("generatorTorque", NEWTON_METRE).describe("Air-gap torque of one generator");

    private final Hardware hardware;
    private final Aerodynamics aerodynamics;
    private final Mechanics mechanics;
    private final PitchControl pitch;
    private final Windings windings;
    private final Supervisor supervisor;
    private final BuiltInControl builtIn;
    private final ExternalControl external;
    private final DynamicRange range;
    private final State[] controlStates;
    private final State[] physicalStates;
    private Operator operator;

    DynamicTurbine(
            Part owner,
            Rating rating,
            Inflow inflow,
            GridConnection grid,
            Supervisor supervisor,
            Prerequisite twoMasses) {
        super(owner);
        this.supervisor = supervisor;
        aerodynamics = new Aerodynamics(this, inflow);
        mechanics = new Mechanics(this);
        pitch = new PitchControl(this);
        windings = new Windings(this, grid);
        hardware = new Hardware(rating, inflow, grid, aerodynamics, mechanics, pitch);
        builtIn = new BuiltInControl(this, hardware, supervisor);
        external = new ExternalControl(this, hardware);
        range = new DynamicRange(this, hardware, supervisor);
        operator = builtIn;
        physicalStates = new State[] {
            mechanics.rotorSpeed, mechanics.twist, mechanics.twistRate, pitch.angle, aerodynamics.averagedWind
        };
        controlStates = new State[] {
            supervisor.meanWind,
            pitch.filteredSpeed,
            pitch.integral,
            builtIn.torque.laggedTorque,
            builtIn.torque.curtailment
        };
        declareDependencies();
        declarePrerequisites(twoMasses);
    }

    void configure(Resources resources, boolean flexibleShaft) {
        Rating rating = hardware.rating();
        Machine machine = new Machine(
                aerodynamics.configure(resources, rating.rotorRadius.get()),
                mechanics.masses(),
                rating.power.get() / rating.generatorEfficiency.get(),
                rating.rotorSpeed.get());
        mechanics.configure(machine, flexibleShaft);
        windings.configure(machine.ratedGeneratorSpeed());
        hardware.grid().configure(rating.power.get());
        if (externalControl.get()) {
            external.configure(machine);
            deactivate(controlStates);
            operator = external;
        } else {
            builtIn.configure(machine);
            operator = builtIn;
        }
    }

    /** Takes every state out of the solver's work, for when another model runs. */
    void deactivate() {
        deactivate(physicalStates);
        deactivate(controlStates);
    }

    Integration integration() {
        double decay = Math.max(pitch.bandwidth(), mechanics.fastestDecay(builtIn.torque.damping()));
        if (!externalControl.get()) {
            decay = Math.max(decay, Math.max(builtIn.torque.bandwidth(), supervisor.bandwidth()));
        }
        double oscillation = mechanics.shaftFrequency();
        double derived = solver.get() == Integration.Method.RUNGE_KUTTA4
                ? ACCURATE_STEP / Math.max(decay, oscillation)
                : 1 / Math.max(decay / STABLE_DECAY_STEP, oscillation / STABLE_OSCILLATION_STEP);
        return new Integration(solver.get(), Settings.orDerived(maximumStep, derived));
    }

    @Override
    public void start() {
        aerodynamics.start();
        SteadyState steady = operator.settle();
        pitch.angle.set(steady.pitch());
        if (steadyStart.get()) {
            double speed = steady.rotorSpeed();
            mechanics.start(speed, mechanics.steadyTwist(aerodynamics.torque(speed, steady.pitch()), speed));
        } else {
            mechanics.start(initialRotorSpeed.get(), initialShaftTwist.get());
        }
        operator.start();
    }

    @Override
    public void derivatives() {
        double speed = mechanics.generatorSpeed();
        double unclipped = operator.torque(speed);
        double torque = converted(clipped(unclipped, speed), speed);
        aerodynamics.derivatives();
        operator.derivatives(speed);
        mechanics.derivatives(
                aerodynamicTorque(), torque, supervisor.state.get().brakes());
        hardware.grid().meter(electrical(torque * speed), availablePower(unclipped, speed), windPower());
    }

    @Override
    public void conditions() {
        operator.conditions();
    }

    @Override
    public void update() {
        operator.update();
    }

    @Override
    public void checkRange(double step) {
        range.check(step, solver.get() == Integration.Method.RUNGE_KUTTA4 ? maximumStep.get() : 0);
    }

    @Override
    public double powerAtSetPoint() {
        double speed = mechanics.generatorSpeed();
        return electrical(clipped(operator.torque(speed), speed) * speed);
    }

    @Override
    public void outputs() {
        double speed = mechanics.generatorSpeed();
        double unclipped = operator.torque(speed);
        double torque = converted(clipped(unclipped, speed), speed);
        double aerodynamicTorque = aerodynamicTorque();
        generatorTorque.set(torque);
        aerodynamics.report(mechanics.rotorSpeed.get(), aerodynamicTorque, windPower());
        mechanics.report(aerodynamicTorque, torque, supervisor.state.get().brakes());
        hardware.grid().report(electrical(torque * speed), availablePower(unclipped, speed), windPower());
        windings.report(speed);
    }

    @Override
    public boolean isSteady() {
        // A wind that has just changed shows in the mean, which spares most steps the full evaluation.
        double windChange = Math.abs(hardware.inflow().hubWind() - supervisor.meanWind.get());
        if (externalControl.get()
                || windChange > 1e-3
                || !hardware.grid().converter.isSteady()) {
            return false;
        }
        derivatives();
        return isSettled(physicalStates) && isSettled(controlStates);
    }

    /** The converter holds the power to the limit at every instant, whatever the controllers ask for. */
    private double clipped(double torque, double generatorSpeed) {
        double allowed = hardware.allowedTorque(generatorSpeed);
        return torque < allowed ? torque : allowed;
    }

    /**
     * Adds synthetic inertia, and takes off what the grid side cannot pass. The controllers see neither, so the rotor
     * takes up the difference, and the torque returns as fast as the converter allows.
     */
    private double converted(double torque, double generatorSpeed) {
        if (!hardware.grid().converter.isAwake()) {
            return torque;
        }
        double wanted = operator.withInertia(torque, generatorSpeed);
        double power = electrical(wanted * generatorSpeed);
        return power == 0 ? wanted : wanted * (hardware.grid().limited(power) / power);
    }

    private double aerodynamicTorque() {
        return aerodynamics.torque(mechanics.rotorSpeed.get(), pitch.angle.get());
    }

    private double availablePower(double unclippedTorque, double generatorSpeed) {
        return electrical(operator.availablePower(unclippedTorque * generatorSpeed));
    }

    /** The losses come off what is generated, and on top of what a motoring generator needs. */
    private double electrical(double mechanicalPower) {
        double efficiency = hardware.rating().generatorEfficiency.get();
        return mechanicalPower >= 0 ? mechanicalPower * efficiency : mechanicalPower / efficiency;
    }

    private double windPower() {
        return Air.power(
                hardware.rating().sweptArea(),
                aerodynamics.wind(),
                hardware.inflow().density());
    }

    private void declarePrerequisites(Prerequisite twoMasses) {
        external.appliesWhen(externalControl, true);
        builtIn.appliesWhen(builtInControl);
        pitch.loopAppliesWhen(builtInControl);
        mechanics.brakeTorqueOutput.appliesWhen(builtInControl);
        mechanics.shaftAppliesWhen(twoMasses);
        builtIn.torque.damperAppliesWhen(twoMasses);
        initialShaftTwist.appliesWhen(twoMasses);
    }

    private void declareDependencies() {
        Real wind = hardware.inflow().windSpeed;
        Real density = hardware.inflow().airDensity;
        Real limit = hardware.grid().powerLimit;
        Real demand = external.torqueDemand;
        Flag stop = supervisor.emergencyStop;
        State rotorWind = aerodynamics.averagedWind;
        State speed = mechanics.rotorSpeed;
        State lead = mechanics.twistRate;
        State torque = builtIn.torque.laggedTorque;
        supervisor.state.dependsOn(wind, density, stop);
        aerodynamics.tipSpeedRatio.dependsOn(wind, rotorWind, speed);
        aerodynamics.torqueOutput.dependsOn(wind, density, rotorWind, speed, pitch.angle);
        aerodynamics.powerCoefficient.dependsOn(wind, density, rotorWind, speed, pitch.angle);
        generatorTorque.dependsOn(limit, demand, stop, speed, lead, torque);
        mechanics.brakeTorqueOutput.dependsOn(stop, speed, lead);
        mechanics.shaftTorque.dependsOn(
                wind, density, limit, demand, stop, rotorWind, speed, mechanics.twist, lead, pitch.angle, torque);
        hardware.grid().power.dependsOn(wind, density, limit, demand, stop, speed, lead, torque);
        hardware.grid().efficiency.dependsOn(wind, density, limit, demand, stop, rotorWind, speed, lead, torque);
        hardware.grid()
                .availablePower
                .dependsOn(wind, density, demand, stop, rotorWind, speed, lead, torque, builtIn.torque.curtailment);
        GridConnection grid = hardware.grid();
        grid.converter.actsOn(grid.power, grid.efficiency, generatorTorque, mechanics.shaftTorque);
        windings.declareDependencies(speed, lead);
        declareStates(wind, density);
    }

    private void declareStates(Real wind, Real density) {
        GridConnection grid = hardware.grid();
        State rotorWind = aerodynamics.averagedWind;
        rotorWind.rateFollows(rotorWind, wind).startsFrom(wind);
        grid.windEnergy.rateFollows(rotorWind, wind, density);
        supervisor.declareDependencies(hardware);
        mechanics.twist.rateFollows(mechanics.twistRate);
        for (State mass : List.of(mechanics.rotorSpeed, mechanics.twistRate)) {
            mass.rateFollows(mechanics.shaftTorque);
        }
        pitch.filteredSpeed.rateFollows(pitch.filteredSpeed, mechanics.rotorSpeed, mechanics.twistRate);
        List<State> controlled =
                List.of(pitch.angle, pitch.integral, builtIn.torque.laggedTorque, builtIn.torque.curtailment);
        for (State state : controlled) {
            state.rateFollows(controlStates).rateFollows(grid.efficiency, pitch.angle, external.pitchDemand);
        }
        // The steady start depends on all that sets the operating point.
        for (State state : List.of(
                mechanics.rotorSpeed,
                mechanics.twist,
                pitch.angle,
                pitch.filteredSpeed,
                pitch.integral,
                builtIn.torque.laggedTorque,
                builtIn.torque.curtailment)) {
            state.startsFrom(
                            wind,
                            density,
                            grid.powerLimit,
                            supervisor.emergencyStop,
                            external.torqueDemand,
                            external.pitchDemand)
                    .startsFrom(grid.converter.inputs());
        }
    }

    private static void deactivate(State[] states) {
        for (State state : states) {
            state.setActive(false);
        }
    }

    private static boolean isSettled(State[] states) {
        for (State state : states) {
            if (!(Math.abs(state.derivative().get()) <= SETTLED * state.nominal())) {
                return false;
            }
        }
        return true;
    }
}
