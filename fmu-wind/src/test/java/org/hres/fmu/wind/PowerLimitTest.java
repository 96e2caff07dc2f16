package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLimitTest {
    @ParameterizedTest
    @CsvSource({"8, 1e6", "8, 0", "13, 3e6", "13, 0", "20, 4.9e6", "20, 0"})
    void limitActsAtOnceAndAvailablePowerStaysWhatTheWindOffers(double wind, double limit) {
        Bench turbine = Turbines.standard(wind).start();
        double free = turbine.get("power");
        turbine.set("powerLimit", limit);
        assertThat(turbine.get("availablePower")).isEqualTo(free);
        assertThat(Turbines.peak(Turbines.trace(turbine, "power", 600, 0.1))).isLessThanOrEqualTo(limit);
        turbine.step(200);
        assertThat(turbine.get("power")).isCloseTo(limit, within(10.0));
        assertThat(turbine.get("availablePower")).isCloseTo(free, withinPercentage(0.1));
        turbine.set("powerLimit", Double.POSITIVE_INFINITY).step(200);
        assertThat(turbine.get("power"))
                .isCloseTo(free, withinPercentage(0.1))
                .isEqualTo(turbine.get("availablePower"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"powerCurve", "oneMass", "twoMass"})
    void steadyStartHonoursALimitThatAllTurbinesShare(String driveTrain) {
        Bench farm = Turbines.standard(16)
                .set("driveTrain", driveTrain)
                .set("count", 3)
                .set("powerLimit", 4e6)
                .step(100);
        assertThat(farm.get("energy")).isCloseTo(4e8, withinPercentage(1e-6));
        assertThat(farm.get("availableEnergy")).isCloseTo(15e8, withinPercentage(1e-3));
        assertThat(farm.get("windEnergy")).isCloseTo(300 * 0.6125 * Math.PI * 63 * 63 * 4096, withinPercentage(1e-6));
    }

    @Test
    void nothingIsCurtailedWhileTheLimitNeverBinds() {
        Bench turbine = Turbines.standard(9).set("powerLimit", 6e6).start();
        for (double wind : new double[] {14, 4, 27, 12}) {
            turbine.set("windSpeed", wind).step(100);
        }
        assertThat(turbine.get("energy")).isPositive().isEqualTo(turbine.get("availableEnergy"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"powerCurve", "twoMass"})
    void noTurbinesGiveNothing(String driveTrain) {
        Bench none = Turbines.standard(12)
                .set("driveTrain", driveTrain)
                .set("count", 0)
                .set("powerLimit", 0)
                .step(10);
        for (String name : List.of("power", "availablePower", "energy", "availableEnergy", "windEnergy")) {
            assertThat(none.get(name)).as(name).isZero();
        }
    }
}
