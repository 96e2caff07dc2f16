package org.hres.fmi.runtime;

import java.util.Arrays;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** Differentiates a component's equations by central differences, one known at a time. A null known is time. */
final class DirectionalDerivative {
    /** Near the cube root of the machine precision, where truncation and rounding errors meet. */
    private static final double RELATIVE_STEP = 1e-6;

    private final Model model;
    private final boolean initialising;
    private final Variable<?>[] unknowns;

    /** While it is initialising, the states follow the knowns, since the model starts anew at each point. */
    DirectionalDerivative(Model model, boolean initialising, Variable<?>[] unknowns) {
        this.model = model;
        this.initialising = initialising;
        this.unknowns = unknowns;
    }

    void compute(@Nullable Real[] knowns, double[] seed, double[] result) {
        for (int k = 0; k < knowns.length; k++) {
            Real known = knowns[k];
            String name = known == null ? "time" : known.name();
            if (known != null && !(known instanceof State) && !known.causality().isSettable()) {
                throw new IllegalArgumentException(name + " is neither a state, an input nor a parameter");
            }
            if (!Double.isFinite(seed[k])) {
                throw new IllegalArgumentException("the seed for " + name + " is " + seed[k]);
            }
        }
        model.equations();
        Arrays.fill(result, 0, unknowns.length, 0);
        for (int k = 0; k < knowns.length; k++) {
            Real known = knowns[k];
            double centre = known == null ? model.component.declarations().time() : known.get();
            if (seed[k] != 0 && Double.isFinite(centre)) {
                addColumn(known, centre, seed[k], result);
            }
        }
    }

    private void addColumn(@Nullable Real known, double centre, double weight, double[] result) {
        double step = RELATIVE_STEP * Math.max(Math.abs(centre), size(known));
        double upper = known == null ? centre + step : Math.min(centre + step, known.maximum());
        double lower = known == null || centre - step > known.minimum() ? centre - step : centre;
        double[] below = new double[unknowns.length];
        try {
            evaluate(known, lower);
            for (int i = 0; i < below.length; i++) {
                below[i] = unknowns[i].number();
            }
            evaluate(known, upper);
            for (int i = 0; i < below.length; i++) {
                if (unknowns[i] instanceof Real real) {
                    result[i] += weight * (real.get() - below[i]) / (upper - lower);
                }
            }
        } finally {
            evaluate(known, centre);
        }
    }

    /** A parameter may be as small as a diode's saturation current, so it is its own scale. */
    private static double size(@Nullable Real known) {
        if (known instanceof State state) {
            return state.nominal();
        }
        return known != null && known.causality() == Causality.PARAMETER && known.get() != 0 ? 0 : 1;
    }

    private void evaluate(@Nullable Real known, double value) {
        Component component = model.component;
        if (known == null) {
            component.declarations().setTime(value);
        } else {
            known.set(value);
            if (known.causality() == Causality.PARAMETER) {
                model.parametersChanged();
            }
        }
        if (initialising && !(known instanceof State)) {
            model.start();
        }
        model.equations();
        component.derivatives();
        component.conditions();
        component.declarations().publishLocals();
        component.outputs();
        component.details();
    }
}
