package org.hres.summary;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A plant's energies, in kWh.
 *
 * @param sources what each kind of source delivered, by its energy key
 * @param curtailed absent if a source that can be limited does not count what it had available
 * @param inverterLoss absent in a plant with no DC bus
 */
public record Energies(
        @Inline Map<String, Double> sources,
        double generator,
        double load,
        double exported,
        double imported,
        OptionalDouble curtailed,
        double unserved,
        double charged,
        double discharged,
        OptionalDouble inverterLoss,
        double balanceResidual) {
    public static final double JOULES_PER_KILOWATT_HOUR = 3.6e6;

    /** What all sources delivered. */
    public double renewable() {
        double sum = 0;
        for (double energy : sources.values()) {
            sum += energy;
        }
        return sum;
    }

    /** All of them by key, in the summary's order. */
    public Map<String, Double> byKey() {
        return SummaryTree.numbers(this);
    }
}
