package org.hres.fmi.component;

/**
 * How a Co-Simulation step advances a component's states.
 *
 * @param maximumStep the longest internal step, in s
 */
public record Integration(Method method, double maximumStep) {
    /** Error control with no bound on the step. */
    public static final Integration ADAPTIVE = new Integration(Method.DORMAND_PRINCE, Real.UNLIMITED);

    /** The integration methods. */
    public enum Method {
        /** Dormand-Prince 5(4), with error control at the importer's tolerance. */
        DORMAND_PRINCE,
        /** The classical Runge-Kutta method, in equal steps. */
        RUNGE_KUTTA4
    }
}
