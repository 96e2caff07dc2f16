package org.hres.fmi.runtime;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hres.fmi.component.Real;

/** Hipparchus's Dormand-Prince 5(4). It counts time from the interval's start, so a late step is as exact as any. */
final class DormandPrince implements Integrator, OrdinaryDifferentialEquation {
    /** In s. Error control shrinks or grows it by a decade in a step or two. */
    private static final double LONGEST_FIRST_STEP = 1;

    private final ActiveEquations equations;
    private final DormandPrince54Integrator integrator;
    private final ExpandableODE system;
    private final SingleStep singleStep;
    private final double firstStep;
    private final double[] states;
    private double start;
    private boolean stopped;
    private boolean clear;

    DormandPrince(ActiveEquations equations, double maximumStep, double tolerance) {
        this.equations = equations;
        states = new double[equations.size()];
        double[] absolute = new double[states.length];
        double[] relative = new double[states.length];
        Arrays.fill(relative, tolerance);
        for (int i = 0; i < absolute.length; i++) {
            absolute[i] = tolerance * equations.nominal(i);
        }
        integrator = new DormandPrince54Integrator(0, maximumStep, absolute, relative);
        if (equations.hasConditions()) {
            integrator.addEventDetector(new FirstEvent());
        }
        singleStep = new SingleStep(equations, integrator, tolerance);
        firstStep = Math.min(LONGEST_FIRST_STEP, maximumStep);
        system = new ExpandableODE(this);
    }

    @Override
    public double advance(double interval) {
        start = equations.time();
        clear = interval <= firstStep && singleStep.take(start, interval);
        return clear ? interval : integrate(interval);
    }

    @Override
    public boolean endedClear() {
        return clear;
    }

    private double integrate(double interval) {
        stopped = false;
        equations.read(states);
        integrator.setInitialStepSize(Math.min(interval, firstStep));
        try {
            ODEStateAndDerivative end = integrator.integrate(system, new ODEState(0, states), interval);
            equations.moveTo(start + end.getTime(), end.getPrimaryState());
            return stopped ? Math.min(end.getTime(), interval) : interval;
        } catch (MathRuntimeException failure) {
            throw new IllegalStateException("the solver failed at t = " + equations.time() + " s ("
                    + failure.getSpecifier().getSourceString() + ")");
        }
    }

    @Override
    public int getDimension() {
        return states.length;
    }

    @Override
    public double[] computeDerivatives(double time, double[] trial) {
        double[] rates = new double[states.length];
        equations.spend(1);
        equations.moveTo(start + time, trial);
        equations.evaluateRates(start + time);
        equations.readRates(rates);
        for (int i = 0; i < rates.length; i++) {
            // A trial step that is far too long may overflow. A huge rate gets it rejected; a NaN would end the run.
            if (!(Math.abs(rates[i]) < Real.UNLIMITED)) {
                rates[i] = Real.UNLIMITED * (1 + time);
            }
        }
        return rates;
    }

    /** One detector for all conditions, since each of Hipparchus's costs an interpolation a step. */
    private final class FirstEvent implements ODEEventDetector, ODEEventHandler, AdaptableInterval {
        private static final int ITERATIONS = 1000;

        private final BracketedUnivariateSolver<UnivariateFunction> solver =
                new BracketingNthOrderBrentSolver(1e-14, EVENT_ACCURACY, 0, 5);

        @Override
        public double g(ODEStateAndDerivative state) {
            equations.moveTo(start + state.getTime(), state.getPrimaryState());
            return equations.clearance();
        }

        @Override
        public Action eventOccurred(ODEStateAndDerivative state, ODEEventDetector detector, boolean increasing) {
            stopped = true;
            return Action.STOP;
        }

        @Override
        public double currentInterval(ODEStateAndDerivative state, boolean isForward) {
            return Real.UNLIMITED;
        }

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return this;
        }

        @Override
        public int getMaxIterationCount() {
            return ITERATIONS;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return solver;
        }

        @Override
        public ODEEventHandler getHandler() {
            return this;
        }
    }
}
