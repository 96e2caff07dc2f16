package org.hres.fmu.wind;

import java.util.Optional;
import java.util.stream.Stream;
import org.hres.roles.SlowStep;
import org.hres.roles.StartValues;

/** What it costs to integrate a dynamic turbine through long steps, each of which starts a transient. */
final class TurbineCost {
    /** The numbers of the items {@code quasiSteady} of {@code solver}, and {@code flexible} of {@code driveTrain}. */
    private static final int QUASI_STEADY = 3;

    private static final int FLEXIBLE = 4;

    /** In s. Shorter steps are there to show the transients. */
    private static final double LONG_STEP = 60;

    /** In s: about when a transient has died away. The rest of a step is in closed form. */
    private static final double SETTLING_TIME = 200;

    /** The processor's seconds for one that is integrated, from the benchmark's hour of held wind. */
    private static final double PACE = 25e-6;

    private static final double FLEXIBLE_PACE = 150e-6;

    private TurbineCost() {}

    /** Takes the step in s. */
    static Optional<SlowStep> of(StartValues values, double step) {
        if (step < LONG_STEP || values.of("solver").orElse(QUASI_STEADY) == QUASI_STEADY) {
            return Optional.empty();
        }
        boolean flexible = values.of("driveTrain").orElse(0) == FLEXIBLE;
        boolean neverSettles = flexible
                && Stream.of("turbulenceIntensity", "rotorShearExponent", "towerShadowDiameter")
                        .anyMatch(name -> values.of(name).orElse(0) != 0);
        boolean canBeSteady = !neverSettles && step >= SolverChoice.SHORTEST_STEADY_STEP;
        return Optional.of(new SlowStep(
                (flexible ? FLEXIBLE_PACE : PACE) * (neverSettles ? step : Math.min(step, SETTLING_TIME)),
                (canBeSteady ? "solver: quasiSteady" : "driveTrain: powerCurve")
                        + " leaves out the transients, and is hundreds of times as fast"));
    }
}
