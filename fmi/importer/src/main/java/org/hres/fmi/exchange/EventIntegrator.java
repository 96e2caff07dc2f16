package org.hres.fmi.exchange;

import static org.hres.fmi.exchange.Instants.resolution;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hres.fmi.exchange.Equations.Request;
import org.hres.fmi.importer.FmuException;

/**
 * Carries the continuous states from one event to the next by Dormand-Prince 5(4). Events are located here and not by
 * Hipparchus's detectors, because FMI defines one as a change between z &gt; 0 and z ≤ 0, and indicators jump.
 */
final class EventIntegrator implements OrdinaryDifferentialEquation {
    private static final int MAXIMUM_DISCARDS = 30;
    private static final double SHORTEST_STEP = 1e-14;

    private final Equations equations;
    private final DormandPrince54Integrator method = new DormandPrince54Integrator(0, 1, 1, 1);
    private final double[] absoluteTolerances;
    private final double[] relativeTolerances;
    private final double[] sides;
    private final double[] indicators;
    private double[] states;
    private double time;
    private double firstStep;

    // Hipparchus counts time from the origin, since it refuses an interval that is short beside the time itself.
    private double origin;
    private double target;
    private Request request = Request.NOTHING;

    EventIntegrator(Equations equations, double startTime, double tolerance) {
        this.equations = equations;
        time = startTime;
        // An FMU without states gets one that stands still, so that its indicators are watched all the same.
        states = new double[Math.max(1, equations.stateCount())];
        absoluteTolerances = new double[states.length];
        relativeTolerances = new double[states.length];
        Arrays.fill(relativeTolerances, tolerance);
        sides = new double[equations.indicatorCount()];
        indicators = new double[sides.length];
        method.addStepHandler(this::accept);
    }

    double time() {
        return time;
    }

    /** The length in s of the next step to try, or zero if there is none yet. */
    double firstStep() {
        return firstStep;
    }

    void resume(double savedTime, double savedFirstStep) {
        time = savedTime;
        firstStep = savedFirstStep;
        restart();
    }

    /** Takes up the FMU's states, nominals and indicators as an event left them. */
    void restart() {
        equations.readStates(states);
        Arrays.fill(absoluteTolerances, 1);
        equations.readNominals(absoluteTolerances);
        for (int i = 0; i < states.length; i++) {
            double nominal = Math.abs(absoluteTolerances[i]);
            // The hundredth is the standard's own proposal (FMI 2.0.5, 3.2.2).
            absoluteTolerances[i] = 0.01 * relativeTolerances[i] * (nominal > 0 ? nominal : 1);
        }
        equations.readIndicators(sides);
    }

    /** Whether an indicator is now on the other side of zero than after the last event. */
    private boolean hasCrossed() {
        equations.readIndicators(indicators);
        for (int i = 0; i < sides.length; i++) {
            if ((indicators[i] > 0) != (sides[i] > 0)) {
                return true;
            }
        }
        return false;
    }

    /** Integrates up to a time in s, or up to the first point before it where the FMU asks for something. */
    Request advance(double end) {
        target = end;
        request = Request.NOTHING;
        int discards = 0;
        while (request == Request.NOTHING && end - time > resolution(end)) {
            double before = time;
            integrate();
            discards = time > before ? 0 : discards + 1;
            if (discards > MAXIMUM_DISCARDS) {
                throw new FmuException("the FMU discards every step from t = " + time + " s, however short");
            }
        }
        if (request == Request.NOTHING && time < end) {
            time = end;
            place(time, states);
        }
        return request;
    }

    private void integrate() {
        origin = time;
        double span = target - origin;
        method.setStepSizeControl(SHORTEST_STEP * span, span, absoluteTolerances, relativeTolerances);
        method.setInitialStepSize(firstStep > 0 ? Math.min(firstStep, span) : -1);
        try {
            method.integrate(this, new ODEState(0, states), span);
        } catch (Interruption interruption) {
            if (request == Request.NOTHING) {
                firstStep = (firstStep > 0 ? Math.min(firstStep, span) : span) / 4;
            }
        } catch (MathRuntimeException failure) {
            throw new FmuException("the solver cannot go past t = " + time + " s: " + failure.getMessage(), failure);
        }
    }

    @Override
    public int getDimension() {
        return states.length;
    }

    @Override
    public double[] computeDerivatives(double elapsed, double[] trial) {
        double[] derivatives = new double[trial.length];
        if (!equations.move(timeAfter(elapsed), trial) || !equations.readDerivatives(derivatives)) {
            throw new Interruption();
        }
        return derivatives;
    }

    private void accept(ODEStateInterpolator step) {
        double start = step.getPreviousState().getTime();
        double reached = step.getCurrentState().getTime();
        double[] reachedStates = step.getCurrentState().getPrimaryState();
        // The last step is cut short at the target, and says nothing of how long a step may be.
        firstStep = Math.max(2 * (reached - start), timeAfter(reached) == target ? firstStep : 0);
        place(timeAfter(reached), reachedStates);
        boolean crossed = hasCrossed();
        if (crossed) {
            reached = firstCrossing(step, start, reached);
            reachedStates = step.getInterpolatedState(reached).getPrimaryState();
            place(timeAfter(reached), reachedStates);
        }
        time = timeAfter(reached);
        states = reachedStates;
        request = equations.completeStep();
        if (crossed && request == Request.NOTHING) {
            request = Request.EVENT;
        }
        if (request != Request.NOTHING) {
            throw new Interruption();
        }
    }

    /** Bisects, and gives the far side, where the FMU itself sees the change. */
    private double firstCrossing(ODEStateInterpolator step, double start, double end) {
        double before = start;
        double after = end;
        while (after - before > resolution(Math.abs(origin) + after)) {
            double middle = (before + after) / 2;
            place(timeAfter(middle), step.getInterpolatedState(middle).getPrimaryState());
            if (hasCrossed()) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    private double timeAfter(double elapsed) {
        return target - (origin + elapsed) <= resolution(target) ? target : origin + elapsed;
    }

    private void place(double when, double[] where) {
        if (!equations.move(when, where)) {
            throw new FmuException("the FMU discards its own states at t = " + when + " s");
        }
    }

    /** Leaves Hipparchus's loop, for an event or a discarded point. */
    private static final class Interruption extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Interruption() {
            super(null, null, false, false);
        }
    }
}
