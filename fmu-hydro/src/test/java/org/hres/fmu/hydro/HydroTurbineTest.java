package org.hres.fmu.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydroTurbineTest {
    /** ρ g H for 30 m, in W per m³/s. */
    private static final double PER_FLOW = 294_199.5;

    @ParameterizedTest
    @CsvSource({"1.5, 1.5", "2, 2", "7, 2", "0.4, 0.4", "0.39, 0", "0, 0"})
    void itTurnsTheFlowBetweenItsMinimumAndItsRatingIntoPower(double flow, double swallowed) {
        Bench turbine = turbine().set("flow", flow).run(3600, 600);

        assertThat(turbine.get("turbineFlow")).isEqualTo(swallowed);
        assertThat(turbine.get("power")).isCloseTo(0.8 * PER_FLOW * swallowed, within(1e-6));
        assertThat(turbine.get("energy")).isCloseTo(0.8 * PER_FLOW * swallowed * 3600, within(1e-3));
        assertThat(turbine.get("waterEnergy")).isCloseTo(PER_FLOW * flow * 3600, within(1e-3));
        assertThat(turbine.get("ratedPower")).isCloseTo(0.8 * PER_FLOW * 2, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0.5", "0.5, 0.5", "1, 0.68", "1.5, 0.86", "1.75, 0.83", "2, 0.8"})
    void theEfficiencyIsStraightBetweenThePointsThatAreSet(double flow, double efficiency) {
        Bench turbine = turbine()
                .set("partLoadEfficiency25", 0.5)
                .set("partLoadEfficiency75", 0.86)
                .set("flow", flow)
                .start();

        assertThat(turbine.get("operatingEfficiency")).isCloseTo(efficiency, within(1e-12));
        assertThat(turbine.get("power")).isCloseTo(efficiency * PER_FLOW * flow, within(1e-6));
    }

    @Test
    void aLimitBelowThePowerOfTheMinimumFlowIsStillMet() {
        Bench turbine = turbine().set("flow", 1.5).set("powerLimit", 10e3).step(100);

        assertThat(turbine.get("energy")).isCloseTo(1e6, within(1e-6));
        assertThat(turbine.get("availableEnergy")).isCloseTo(0.8 * PER_FLOW * 150, within(1e-6));
    }

    @Test
    void itStopsAndStartsAtTheInstantThatTheFlowChanges() {
        Bench turbine = turbine().set("flow", 1).step(10);

        assertThat(turbine.set("flow", 0.1).get("availablePower")).isZero();
        assertThat(turbine.step(10).set("flow", 1).get("availablePower")).isCloseTo(0.8 * PER_FLOW, within(1e-6));
        assertThat(turbine.step(10).get("energy")).isCloseTo(0.8 * PER_FLOW * 20, within(1e-6));
    }

    @Test
    void aTurbineOfNoSizeGivesNothing() {
        assertThat(turbine().set("ratedFlow", 0).set("flow", 1).step(10).get("energy"))
                .isZero();
    }

    /** IEEE 1547: 5 % of droop beyond 36 mHz, from the power before the event. */
    @Test
    void itsConverterLowersThePowerInOverFrequency() {
        Bench turbine =
                turbine().set("flow", 2).step(1).set("gridFrequency", 60.636).run(60, 1);

        assertThat(turbine.get("power")).isCloseTo(0.8 * 0.8 * PER_FLOW * 2, withinPercentage(1e-4));
    }

    @Property(seed = "1", tries = 200)
    void itNeverDeliversMoreThanTheLimitOrTheWaterAllow(
            @ForAll @DoubleRange(max = 4) double flow,
            @ForAll @DoubleRange(max = 6e5) double limit,
            @ForAll @DoubleRange(max = 1) double halfLoad) {
        Bench turbine = turbine()
                .set("partLoadEfficiency50", halfLoad)
                .set("flow", flow)
                .set("powerLimit", limit)
                .step(1);

        assertThat(turbine.get("energy")).isBetween(0.0, Math.min(limit, turbine.get("availableEnergy")));
        assertThat(turbine.get("availableEnergy")).isLessThanOrEqualTo(PER_FLOW * Math.min(flow, 2) * (1 + 1e-12));
    }

    private static Bench turbine() {
        return new Bench(new HydroTurbine()).set("ratedFlow", 2).set("head", 30);
    }
}
