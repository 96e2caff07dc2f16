package org.hres.summary;

import java.util.Optional;
import java.util.OptionalDouble;

/** What a network went through, over every load flow. The loading is absent where no branch has a rating. */
public record NetworkSummary(
        double lossesKWh,
        AtBus lowestVoltage,
        AtBus highestVoltage,
        double underVoltageSeconds,
        double overVoltageSeconds,
        Optional<OnBranch> highestLoading,
        OptionalDouble overloadSeconds) {

    /** A voltage in per unit, and where and when in s it came. */
    public record AtBus(double value, String bus, double time) {}

    /** A share of a rating, and where and when in s it came. */
    public record OnBranch(double value, String branch, double time) {}
}
