package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.NEWTON_METRE;
import static org.hres.fmi.component.Unit.RADIAN;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;

import java.util.List;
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
    private final SolverChoice solver = new SolverChoice(this);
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
    private final Instant now = new Instant();
    private Operator operator;
    private double sweptArea;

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
        sweptArea = rating.sweptArea();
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
        return solver.integration(decay, mechanics.shaftFrequency());
    }

    @Override
    public void start() {
        aerodynamics.start();
        if (!externalControl.get()) {
            supervisor.start(aerodynamics.wind());
        }
        settle(steadyStart.get());
    }

    @Override
    public void derivatives() {
        observe();
        // First, since it is one long chain of operations, beside which the processor can do the rest.
        double aerodynamicTorque = aerodynamicTorque();
        double unclipped = operator.torque(now);
        double torque = converted(clipped(unclipped));
        hardware.grid().meter(now.electrical(torque * now.generatorSpeed), availablePower(unclipped), windPower());
        aerodynamics.derivatives(now);
        mechanics.derivatives(now, aerodynamicTorque, torque);
        operator.derivatives(now);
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
        range.check(step, solver.fixedStep());
        solver.checkRange(step);
    }

    @Override
    public double powerAtSetPoint() {
        observe();
        return now.electrical(clipped(operator.torque(now)) * now.generatorSpeed);
    }

    @Override
    public void outputs() {
        observe();
        double unclipped = operator.torque(now);
        double torque = converted(clipped(unclipped));
        generatorTorque.set(torque);
        hardware.grid().report(now.electrical(torque * now.generatorSpeed), availablePower(unclipped), windPower());
    }

    @Override
    public void details() {
        observe();
        double aerodynamicTorque = aerodynamicTorque();
        aerodynamics.report(mechanics.rotorSpeed.get(), aerodynamicTorque, windPower());
        mechanics.report(now, aerodynamicTorque, generatorTorque.get());
        windings.report(now.generatorSpeed);
    }

    @Override
    public boolean hasClosedForm() {
        if (solver.isQuasiSteady()) {
            return true;
        }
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

    @Override
    public void hold() {
        if (solver.isQuasiSteady()) {
            aerodynamics.start();
            if (!externalControl.get()) {
                supervisor.jump(aerodynamics.wind());
            }
            settle(true);
        }
        derivatives();
    }

    /** Puts the blades and the controllers at their steady state, and the drive train too, or else at its given start. */
    private void settle(boolean driveTrainToo) {
        observe();
        SteadyState steady = operator.settle(now);
        pitch.angle.set(steady.pitch());
        if (driveTrainToo) {
            double speed = steady.rotorSpeed();
            mechanics.start(speed, mechanics.steadyTwist(aerodynamics.torque(now, speed, steady.pitch()), speed));
        } else {
            mechanics.start(initialRotorSpeed.get(), initialShaftTwist.get());
        }
        observe();
        operator.start(now);
    }

    private void observe() {
        if (!isLaterStage()) {
            now.enter(supervisor.state.get());
            now.converterAwake = hardware.grid().converter.isAwake();
            now.hubWind = hardware.inflow().hubWind();
            now.density = hardware.inflow().density();
            now.generatorEfficiency = hardware.rating().generatorEfficiency.get();
        }
        // The limit follows the converter's states once that is awake.
        if (!isLaterStage() || now.converterAwake) {
            now.allowedPower = hardware.grid().allowedPower();
        }
        now.wind = aerodynamics.wind(now.hubWind);
        now.generatorSpeed = mechanics.generatorSpeed();
        now.generatorLead = mechanics.generatorLead();
        now.pitch = pitch.angle.get();
    }

    /** The converter holds the power to the limit at every instant, whatever the controllers ask for. */
    private double clipped(double torque) {
        double allowed = now.allowedTorque(now.generatorSpeed);
        return torque < allowed ? torque : allowed;
    }

    /**
     * Adds synthetic inertia, and takes off what the grid side cannot pass. The controllers see neither, so the rotor
     * takes up the difference, and the torque returns as fast as the converter allows.
     */
    private double converted(double torque) {
        if (!now.converterAwake) {
            return torque;
        }
        double wanted = operator.withInertia(now, torque);
        double power = now.electrical(wanted * now.generatorSpeed);
        return power == 0 ? wanted : wanted * (hardware.grid().limited(power) / power);
    }

    private double aerodynamicTorque() {
        return aerodynamics.torque(now, mechanics.rotorSpeed.get(), now.pitch);
    }

    private double availablePower(double unclippedTorque) {
        return now.electrical(operator.availablePower(now, unclippedTorque * now.generatorSpeed));
    }

    private double windPower() {
        return Air.power(sweptArea, now.wind, now.density);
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
            if (!(Math.abs(state.rate()) <= SETTLED * state.nominal())) {
                return false;
            }
        }
        return true;
    }
}
