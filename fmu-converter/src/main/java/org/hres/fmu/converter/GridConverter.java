package org.hres.fmu.converter;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.VAR;
import static org.hres.fmi.component.Unit.VAR_SECOND;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Timer;
import org.hres.fmi.component.Variable;
import org.hres.models.numerics.Limits;

/**
 * The grid-side converter of a source or a store. Its owner calls the methods that share a name with a component's, and
 * shapes its power in three steps: {@link #setPoint}, plus {@link #inertialPower}, then {@link #deliverable}. Powers
 * are in W, for the whole component.
 *
 * <p>The converter sleeps until the grid first leaves its nominal state, unless a setting needs it. Asleep it passes
 * every power unchanged, and its states cost the solver nothing.
 */
public final class GridConverter extends Part {
    /** How far a level must be crossed for an event; well above a condition's own hysteresis, so that each one resets. */
    private static final double CROSSED = 1e-9;

    /** What is behind the converter, for a step in closed form. */
    public interface Feeder {
        /** Runs for a duration, which begins {@code gone} into the step, both in s, and gives the energy in J. */
        double run(double gone, double duration);
    }

    private final Terminals terminals = new Terminals(this);
    private final VoltageSupport voltageSupport = new VoltageSupport(terminals);
    private final FrequencySupport frequencySupport = new FrequencySupport(terminals);
    private final Currents currents = new Currents(terminals, voltageSupport);
    private final Protection protection = new Protection(terminals);
    private final Follower[] followers = {
        voltageSupport.reactive,
        voltageSupport.reduction,
        frequencySupport.change,
        frequencySupport.filtered,
        currents.ceiling,
        protection.ramp
    };

    private final Real reactivePower =
            output("reactivePower", VAR).describe("Reactive power to the grid; positive raises the voltage");
    private final Real reactiveTarget = output("reactivePowerTarget", VAR)
            .describe("What reactivePower settles to at the present voltage and active power");
    private final Real current = output("converterCurrent", ONE)
            .nonNegative()
            .describe("Current, over the current that gives ratedApparentPower at nominal voltage");
    private final State reactiveEnergy = outputState("reactiveEnergy", VAR_SECOND, "Integral of reactivePower");

    /** One condition and one timer serve all levels and clocks, since a solver pays for each at every step. */
    private final Condition crossed = condition("gridLevelCrossed", "Voltage or frequency has just crossed a level");

    private final Timer next =
            timer("nextConverterEvent", "Time of the next trip, return to service or end of a droop event");

    public GridConverter(Part owner) {
        super(owner);
        reactiveEnergy.activateWith(terminals.awake);
    }

    /** Declares that an output follows the converter too, beside what it is already declared to follow. */
    public void influence(Real output) {
        List<Variable<?>> knowns = new ArrayList<>(output.dependencies());
        knowns.add(terminals.voltage);
        knowns.add(terminals.frequencyInput);
        for (Follower follower : followers) {
            knowns.add(follower.state);
        }
        output.dependsOn(knowns.toArray(new Variable<?>[0]));
    }

    /** Does that for the owner's active power, and declares that the converter's outputs follow this one. */
    public void carry(Real power) {
        influence(power);
        List<Variable<?>> knowns = new ArrayList<>(power.dependencies());
        reactivePower.dependsOn(knowns.toArray(new Variable<?>[0]));
        current.dependsOn(knowns.toArray(new Variable<?>[0]));
        knowns.add(voltageSupport.demand);
        reactiveTarget.dependsOn(knowns.toArray(new Variable<?>[0]));
    }

    /** Takes the rated active power. */
    public void configure(double ratedPower) {
        terminals.configure(ratedPower);
        voltageSupport.configure();
        frequencySupport.configure();
        currents.configure();
        protection.configure();
        reactiveEnergy.setNominal(Math.max(1, terminals.apparentPower()));
    }

    /** Starts in service, with its responses settled. Comes before the owner's own start. */
    public void start() {
        terminals.start();
        protection.reset();
        currents.update();
        aim();
        for (Follower follower : followers) {
            follower.settle();
        }
        voltageSupport.start();
        terminals.awake.set(isNeeded());
    }

    /** Takes the delivered power. */
    public void derivatives(double power) {
        if (isAwake()) {
            aim();
            for (Follower follower : followers) {
                follower.derivative();
            }
            reactiveEnergy.setDerivative(reactivePower(power, voltageSupport.reactive.get()));
        }
    }

    public void conditions() {
        if (isAwake()) {
            double crossing = Math.max(protection.crossing(), frequencySupport.crossing(protection.isTripped()));
            crossed.track(Math.max(crossing, currents.crossing()) - CROSSED);
        } else {
            // A margin that rested near zero would mask the owner's own, and so move the solver's search for its
            // events.
            crossed.track(Math.min(1, terminals.disturbance() / CROSSED - 1));
        }
    }

    /** Comes first at every event, and says whether the converter is awake and so needs {@link #update}. */
    public boolean wake() {
        terminals.update();
        terminals.awake.set(isAwake() || isNeeded());
        return isAwake();
    }

    /** Takes the power that the owner gives under {@link #setPoint} alone, which the droop counts from. */
    public void update(double power) {
        currents.update();
        double due = protection.update();
        next.schedule(Math.min(due, frequencySupport.update(protection.isTripped(), power)));
    }

    /** Takes the delivered power. */
    public void outputs(double power) {
        double active = currents.active(power);
        if (!isAwake()) {
            reactivePower.set(0);
            reactiveTarget.set(0);
            current.set(Math.abs(active));
            return;
        }
        double reactive = reactiveCurrent(power, voltageSupport.reactive.get());
        reactivePower.set(reactive * currents.powerAtRatedCurrent() + 0.0);
        reactiveTarget.set(reactivePower(power, voltageSupport.order()));
        current.set(Math.sqrt(active * active + reactive * reactive));
    }

    /** Takes a step in closed form: in one piece, or in slices over which each response is held at its exact mean. */
    public void advance(double interval, Feeder feeder) {
        if (!isAwake()) {
            feeder.run(0, interval);
            return;
        }
        double left = interval;
        while (left > 0) {
            double gone = interval - left;
            double duration = Math.min(left, slice(gone));
            for (Follower follower : followers) {
                follower.enterSlice(duration);
            }
            double power = feeder.run(gone, duration) / duration;
            reactiveEnergy.set(reactiveEnergy.get() + reactivePower(power, voltageSupport.reactive.get()) * duration);
            for (Follower follower : followers) {
                follower.leaveSlice();
            }
            left -= duration;
        }
    }

    /** Whether all that acts on a power up to the rated one is at rest. */
    public boolean isSteady() {
        return !isAwake() || slice(0) == Double.POSITIVE_INFINITY;
    }

    public boolean isAwake() {
        return terminals.awake.get();
    }

    /** What a source's limit or a store's demand becomes under droop, volt-watt, a trip and the return from it. */
    public double setPoint(double request) {
        if (!isAwake()) {
            return request;
        }
        double largest = protection.largestPower(terminals.ratedPower());
        return Limits.clamp(
                frequencySupport.supported(request), -largest, Math.min(largest, voltageSupport.largestExport()));
    }

    /** What synthetic inertia adds. */
    public double inertialPower() {
        return isAwake() ? frequencySupport.inertialPower() : 0;
    }

    /** The nearest power that the converter can pass at this instant. */
    public double deliverable(double power) {
        if (!isAwake()) {
            return power;
        }
        double largest = Math.min(protection.largestPower(terminals.ratedPower()), currents.largestPower());
        return Limits.clamp(power, -largest, Math.min(largest, voltageSupport.largestExport())) + 0.0;
    }

    /** The set point of a source, from a limit of zero or more. It is never negative. */
    public double sourceLimit(double limit) {
        return isAwake() ? Math.max(0, setPoint(limit)) : limit;
    }

    /** The first step for a source with no store of energy. */
    public double scheduled(double available, double limit) {
        double allowed = sourceLimit(limit);
        return available < allowed ? available : allowed;
    }

    /** All three steps for such a source. */
    public double delivered(double available, double limit) {
        double power = scheduled(available, limit);
        return isAwake() ? deliverable(Math.min(available, Math.max(0, power + inertialPower()))) : power;
    }

    /** The input that the grid's frequency comes in by, for declaring dependencies. */
    public Real frequencyInput() {
        return terminals.frequencyInput;
    }

    /** The grid's frequency over the nominal one. */
    public double relativeFrequency() {
        return 1 + terminals.deviation();
    }

    private boolean isNeeded() {
        return terminals.disturbance() > CROSSED || voltageSupport.isOn() || currents.isTight();
    }

    private void aim() {
        voltageSupport.aim(protection.isTripped());
        frequencySupport.aim();
        currents.aim();
        protection.aim();
    }

    private double slice(double gone) {
        aim();
        double frequency = Math.min(frequencySupport.change.slice(gone), frequencySupport.filtered.slice(gone));
        double voltage = Math.min(voltageSupport.reduction.slice(gone), currents.slice(gone));
        return Math.min(Math.min(frequency, voltage), protection.ramp.slice(gone));
    }

    private double reactiveCurrent(double power, double order) {
        return protection.isTripped() ? 0 : currents.reactive(power, order);
    }

    /** Adding zero clears a negative zero. */
    private double reactivePower(double power, double order) {
        return reactiveCurrent(power, order) * currents.powerAtRatedCurrent() + 0.0;
    }
}
