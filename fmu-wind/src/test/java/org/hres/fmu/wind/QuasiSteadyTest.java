package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuasiSteadyTest {
    private static final double HOUR = 3600;

    @Test
    void belowRatedWindAnHourGivesTheEnergyOfTheBestTipSpeedRatio() {
        // Heier's formula peaks at Cp = 0.48001.
        double best = 0.944 * 0.5 * 1.1 * Math.PI * 63 * 63 * 0.48001 * 7 * 7 * 7;
        Bench turbine = quasiSteady(15).start();
        turbine.set("windSpeed", 7).set("airDensity", 1.1).step(HOUR);

        // The torque law is tuned for standard air, which costs a little in thinner air.
        assertThat(turbine.get("energy")).isBetween(0.995 * best * HOUR, best * HOUR);
    }

    @Test
    void aLimitCurtailsWhatTheWindOffers() {
        Bench turbine = quasiSteady(5).start();
        turbine.set("windSpeed", 18).set("powerLimit", 2e6).step(HOUR);

        assertThat(turbine.get("energy")).isCloseTo(2e6 * HOUR, withinPercentage(1e-6));
        assertThat(turbine.get("availableEnergy")).isCloseTo(5e6 * HOUR, withinPercentage(1e-6));
    }

    @Test
    void theSupervisorKeepsItsThresholdsOnBothSides() {
        Bench turbine = quasiSteady(10).start();
        List<String> states = new ArrayList<>();
        for (double wind : new double[] {24, 26, 23, 21, 2.9, 2.3, 2.9, 4}) {
            states.add(turbine.set("windSpeed", wind).step(HOUR).text("operatingState"));
        }

        assertThat(states)
                .containsExactly(
                        "producing",
                        "stormShutdown",
                        "stormShutdown",
                        "producing",
                        "producing",
                        "parked",
                        "parked",
                        "producing");
    }

    @Test
    void anEmergencyStopHoldsUntilItIsLifted() {
        Bench turbine = quasiSteady(15).start().set("emergencyStop", true).step(HOUR);
        assertThat(turbine.get("energy")).isZero();

        turbine.set("emergencyStop", false).step(HOUR);
        assertThat(turbine.get("energy")).isCloseTo(5e6 * HOUR, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oneMass", "twoMass"})
    void hourlyWindsGiveTheEnergyOfIntegratingEachHour(String driveTrain) {
        Bench fast = quasiSteady(8).set("driveTrain", driveTrain).start();
        Bench integrated = Turbines.standard(8).set("driveTrain", driveTrain).start();
        Random random = new Random(1);
        for (int hour = 0; hour < 60; hour++) {
            double wind = 9 * Math.sqrt(-Math.log(1 - random.nextDouble()));
            double limit = hour % 5 == 0 ? 1.5e6 : 1e30;
            fast.set("windSpeed", wind).set("powerLimit", limit).step(HOUR);
            integrated.set("windSpeed", wind).set("powerLimit", limit).step(HOUR);
            assertThat(fast.get("power")).isCloseTo(integrated.get("power"), within(5e3));
        }

        assertThat(fast.get("energy")).isCloseTo(integrated.get("energy"), withinPercentage(0.5));
    }

    private static Bench quasiSteady(double wind) {
        return Turbines.standard(wind).set("solver", "quasiSteady");
    }
}
