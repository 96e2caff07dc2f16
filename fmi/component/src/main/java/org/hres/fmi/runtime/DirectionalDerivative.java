package org.hres.fmi.runtime;

import java.util.Arrays;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;

/** Differentiates a component's equations by central differences, one known at a time. */
final class DirectionalDerivative {
    /** Near the cube root of the machine precision, where truncation and rounding errors meet. */
    private static final double RELATIVE_STEP = 1e-6;

    private DirectionalDerivative() {}

    static void compute(Model model, Real[] unknowns, Real[] knowns, double[] seed, double[] result) {
        for (int k = 0; k < knowns.length; k++) {
            if (!(knowns[k] instanceof State) && knowns[k].causality() != Causality.INPUT) {
                throw new IllegalArgumentException(knowns[k].name() + " is neither a state nor an input");
            }
            if (!Double.isFinite(seed[k])) {
                throw new IllegalArgumentException("the seed for " + knowns[k].name() + " is " + seed[k]);
            }
        }
        model.equations();
        Arrays.fill(result, 0, unknowns.length, 0);
        for (int k = 0; k < knowns.length; k++) {
            if (seed[k] != 0 && Double.isFinite(knowns[k].get())) {
                addColumn(model.component, unknowns, knowns[k], seed[k], result);
            }
        }
    }

    private static void addColumn(Component component, Real[] unknowns, Real known, double weight, double[] result) {
        double centre = known.get();
        double size = known instanceof State state ? state.nominal() : 1;
        double step = RELATIVE_STEP * Math.max(Math.abs(centre), size);
        double upper = Math.min(centre + step, known.maximum());
        double lower = centre - step > known.minimum() ? centre - step : centre;
        double[] below = new double[unknowns.length];
        try {
            evaluate(component, known, lower);
            for (int i = 0; i < below.length; i++) {
                below[i] = unknowns[i].get();
            }
            evaluate(component, known, upper);
            for (int i = 0; i < below.length; i++) {
                result[i] += weight * (unknowns[i].get() - below[i]) / (upper - lower);
            }
        } finally {
            evaluate(component, known, centre);
        }
    }

    private static void evaluate(Component component, Real known, double value) {
        known.set(value);
        component.derivatives();
        component.conditions();
        component.outputs();
    }
}
