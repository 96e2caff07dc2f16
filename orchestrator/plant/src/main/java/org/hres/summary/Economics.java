package org.hres.summary;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A plant's costs, if every year of the project is like the run. Money is in the scenario's currency.
 *
 * @param levelisedCost per kWh that is served or exported; absent if there is none
 * @param fuelLitresPerYear absent if a generator does not count its fuel; likewise the CO2
 * @param note says so if the run is shorter than a year
 * @param components those that have costs
 */
public record Economics(
        String currency,
        double netPresentCost,
        double annualisedCost,
        OptionalDouble levelisedCost,
        double initialCapital,
        OptionalDouble fuelLitresPerYear,
        OptionalDouble co2TonnesPerYear,
        double discountRate,
        double projectYears,
        Optional<String> note,
        PresentValues presentValues,
        Map<String, AssetCosts> components) {

    /** The present value of each kind of cost. What is earned is negative. */
    public record PresentValues(
            double capital,
            double replacement,
            double salvage,
            double upkeep,
            double fuel,
            double emissions,
            double imports,
            double unserved,
            double exports) {
        /** What it costs to supply the energy: all but the penalty for what is not supplied, and the revenue. */
        public double ofSupply() {
            return DoubleStream.of(capital, replacement, salvage, upkeep, fuel, emissions, imports)
                    .sum();
        }

        public double net() {
            return DoubleStream.of(capital, replacement, salvage, upkeep, fuel, emissions, imports, unserved, exports)
                    .sum();
        }

        /** All of them by key, in the summary's order. */
        public Map<String, Double> byKey() {
            return SummaryTree.numbers(this);
        }
    }

    /** The present values of one member's costs, and the life and the replacements that they rest on. */
    public record AssetCosts(
            double capital, double replacement, double salvage, double upkeep, double lifeYears, double replacements) {}
}
