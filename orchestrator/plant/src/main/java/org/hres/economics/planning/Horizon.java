package org.hres.economics.planning;

import java.util.Optional;
import org.hres.models.dispatch.GridLimits;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The linear program of one horizon. Powers are in units of the largest one, contents in that unit times a step, and
 * prices in units of the largest, so that a plant of any size gives the solver numbers near 1.
 */
final class Horizon {
    /** Penalties in units of the largest price. Serving the load comes first, then the final content, then money. */
    private static final double UNSERVED = 1e4;

    private static final double SHORT_AT_END = 1e2;

    static {
        // ojAlgo otherwise prints a notice about the hardware on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Forecast forecast;
    private final Market market;
    private final Reservoir store;
    private final int first;
    private final double powerUnit;
    private final double energyUnit;
    private final double priceUnit;
    private final Variable[] exports;
    private final Variable[] imports;

    /** Covers the steps from one to before another, each of a length in s. */
    Horizon(Forecast forecast, Market market, Reservoir store, int first, int end, double step) {
        this.forecast = forecast;
        this.market = market;
        this.store = store;
        this.first = first;
        double largest = Math.min(store.capacity() / step, Math.max(store.chargeRating(), store.dischargeRating()));
        for (int i = first; i < end; i++) {
            largest = Math.max(largest, Math.max(Math.abs(forecast.generation()[i]), forecast.load()[i]));
        }
        powerUnit = largest > 0 ? largest : 1;
        energyUnit = powerUnit * step;
        priceUnit = market.largestPrice(first, end);
        exports = new Variable[end - first];
        imports = new Variable[end - first];
    }

    /** Each step's grid power in W, from one content in J to at least another; nothing if the solver fails. */
    Optional<double[]> solve(double initialContent, double finalContent) {
        Variable content = model.addVariable().level(initialContent / energyUnit);
        double idle = initialContent;
        for (int i = 0; i < exports.length; i++) {
            // Where it would be if left alone is always allowed: a store may start, or leak, outside its window.
            idle *= store.retention();
            Variable next = model.addVariable()
                    .lower(Math.min(store.minimum(), idle) / energyUnit)
                    .upper(Math.max(store.maximum(), idle) / energyUnit);
            addStep(i, content, next);
            content = next;
        }
        model.addExpression()
                .lower(finalContent / energyUnit)
                .set(content, 1)
                .set(model.addVariable().lower(0).weight(SHORT_AT_END), 1);

        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            return Optional.empty();
        }
        double[] gridPower = new double[exports.length];
        for (int i = 0; i < gridPower.length; i++) {
            gridPower[i] = powerUnit
                    * (result.doubleValue(model.indexOf(exports[i])) - result.doubleValue(model.indexOf(imports[i])));
        }
        return Optional.of(gridPower);
    }

    private void addStep(int index, Variable before, Variable after) {
        int step = first + index;
        GridLimits grid = market.grid();
        double net = forecast.net(step);
        double curtailable = Math.max(0, forecast.generation()[step]);
        double chargeLimit =
                Math.min(store.chargeRating(), grid.chargesStore() ? store.chargeRating() : Math.max(0, net));
        Variable charge = power(chargeLimit);
        Variable discharge = power(store.dischargeRating());
        exports[index] = power(Math.min(grid.exportLimit(), Math.max(0, net + store.dischargeRating())))
                .weight(-market.exportPrice()[step] / priceUnit);
        imports[index] = power(Math.min(grid.importLimit(), curtailable - net + chargeLimit))
                .weight(market.importPrice()[step] / priceUnit);

        // What is drawn from the sources lies between nothing and all that they have.
        Expression balance = model.addExpression()
                .lower((net - curtailable) / powerUnit)
                .upper(net / powerUnit)
                .set(exports[index], 1)
                .set(imports[index], -1)
                .set(charge, 1)
                .set(discharge, -1);
        if (-net > grid.importLimit()) {
            balance.set(power(-net - grid.importLimit()).weight(UNSERVED), -1);
        }
        model.addExpression()
                .level(0)
                .set(after, 1)
                .set(before, -store.retention())
                .set(charge, -store.gain() * powerUnit / energyUnit)
                .set(discharge, store.drain() * powerUnit / energyUnit);
    }

    private Variable power(double limit) {
        return model.addVariable().lower(0).upper(Math.max(0, limit) / powerUnit);
    }
}
