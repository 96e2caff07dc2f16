package org.hres.fmu.wind;

import java.util.Optional;
import org.hres.roles.SlowStep;
import org.hres.roles.StartValues;

/** What it costs to integrate a dynamic turbine through long steps, each of which starts a transient. */
final class TurbineCost {
    /** In s. Shorter steps are there to show the transients. */
    private static final double LONG_STEP = 60;

    /** In s: about when a transient has died away. The rest of a step is in closed form. */
    private static final double SETTLING_TIME = 200;

    /** The processor's seconds for one simulated, from the benchmark's hour of held wind. */
    private static final double PACE = 25e-6;

    private TurbineCost() {}

    /** Takes the step in s. */
    static Optional<SlowStep> of(StartValues values, double step) {
        double steady = SolverChoice.Solver.QUASI_STEADY.ordinal() + 1;
        if (step < LONG_STEP || values.of("solver").orElse(steady) == steady) {
            return Optional.empty();
        }
        String choice = step < SolverChoice.SHORTEST_STEADY_STEP ? "driveTrain: powerCurve" : "solver: quasiSteady";
        return Optional.of(new SlowStep(
                PACE * Math.min(step, SETTLING_TIME),
                choice + " leaves out the transients, and is hundreds of times as fast"));
    }
}
