package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.NEWTON_METRE;
import static org.hres.fmi.component.Unit.RADIAN;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.SteadyState;

/** The importer's demands, in place of the controllers and the supervisor. */
final class ExternalControl extends Part implements Operator {
    /** The tip-speed ratio, over the best one, from which a steady start searches downward. */
    private static final double HIGHEST_RATIO_SHARE = 5;

    final Real torqueDemand = input("generatorTorqueDemand", NEWTON_METRE, 0)
            .between(-1e12, 1e12)
            .describe("Demand for generator torque; below 0 the generator drives the rotor");

    final Real pitchDemand =
            input("pitchDemand", RADIAN, 0).between(-Math.PI, Math.PI).describe("Demand to the pitch actuator");

    private final Hardware hardware;

    @SuppressWarnings("NullAway.Init") // set by configure
    private Machine machine;

    ExternalControl(Part owner, Hardware hardware) {
        super(owner);
        this.hardware = hardware;
    }

    void configure(Machine newMachine) {
        machine = newMachine;
        hardware.pitch().configureActuator(machine, 1);
    }

    @Override
    public SteadyState settle(Instant now) {
        return SteadyState.atPitch(
                machine,
                speed -> Math.min(torque(speed), hardware.passableTorque(now, speed)),
                hardware.pitch().reachable(pitchDemand.get()),
                HIGHEST_RATIO_SHARE
                        * machine.rotor().bestRatio()
                        * now.wind
                        / machine.rotor().radius(),
                now.wind,
                now.density);
    }

    @Override
    public void start(Instant now) {
        // The demands have no state.
    }

    @Override
    public void derivatives(Instant now) {
        hardware.pitch().actuate(pitchDemand.get());
    }

    @Override
    public void conditions() {
        // Nothing is supervised.
    }

    @Override
    public void update() {
        // Nothing is supervised.
    }

    @Override
    public double torque(Instant now) {
        return torque(now.generatorSpeed);
    }

    private double torque(double generatorSpeed) {
        double demand = torqueDemand.get();
        return demand > 0 ? demand * hardware.mechanics().grip(generatorSpeed) : demand;
    }

    @Override
    public double withInertia(Instant now, double torque) {
        return torque;
    }

    @Override
    public double availablePower(Instant now, double unclippedPower) {
        return unclippedPower;
    }
}
