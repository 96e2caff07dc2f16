package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Caveat;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Integration;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;

/** How a dynamic turbine gets through a Co-Simulation step. */
final class SolverChoice extends Part {
    // The longest steps, over the time scale of the fastest motion. With Dormand-Prince they lie inside the region
    // of stability, so that a ringing shaft comes to rest instead of hovering at the tolerance.
    private static final double STABLE_OSCILLATION_STEP = 1.8;
    private static final double STABLE_DECAY_STEP = 2.8;
    private static final double ACCURATE_STEP = 0.25;

    /** In s: a large rotor needs about a minute to follow a new wind, so in shorter steps that is no small part. */
    static final double SHORTEST_STEADY_STEP = 600;

    enum Solver {
        DORMAND_PRINCE,
        RUNGE_KUTTA4,
        QUASI_STEADY
    }

    private final Choice<Solver> solver = parameter("solver", Solver.values(), Solver.DORMAND_PRINCE)
            .describe("Method that integrates a Co-Simulation step; quasiSteady spends it in the steady state");
    private final Real maximumStep = parameter("maximumSolverStep", SECOND, 0)
            .nonNegative()
            .describe("Longest internal step of the solver; 0 derives it from the fastest motion");
    private final Caveat unsettled = caveat("solver is quasiSteady, which leaves out all transients, but the step is"
            + " under 10 min, where they count; set it to dormandPrince");

    SolverChoice(Part owner) {
        super(owner);
    }

    boolean isQuasiSteady() {
        return solver.get() == Solver.QUASI_STEADY;
    }

    /** Takes the fastest decay in 1/s and the fastest oscillation in rad/s. */
    Integration integration(double decay, double oscillation) {
        if (solver.get() == Solver.RUNGE_KUTTA4) {
            double accurate = ACCURATE_STEP / Math.max(decay, oscillation);
            return new Integration(Integration.Method.RUNGE_KUTTA4, Settings.orDerived(maximumStep, accurate));
        }
        double stable = 1 / Math.max(decay / STABLE_DECAY_STEP, oscillation / STABLE_OSCILLATION_STEP);
        return new Integration(Integration.Method.DORMAND_PRINCE, Settings.orDerived(maximumStep, stable));
    }

    /** The longest fixed step that the user has set, in s, or else 0. */
    double fixedStep() {
        return solver.get() == Solver.RUNGE_KUTTA4 ? maximumStep.get() : 0;
    }

    /** Takes the communication step in s. */
    void checkRange(double step) {
        unsettled.raiseIf(isQuasiSteady() && step > 0 && step < SHORTEST_STEADY_STEP);
    }
}
