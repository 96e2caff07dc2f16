package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SupervisorTest {
    @ParameterizedTest
    @ValueSource(strings = {"oneMass", "twoMass"})
    void runFromCalmToStormAndBackVisitsEveryStateOnceInTurn(String driveTrain) {
        Bench turbine = Turbines.standard(0).set("driveTrain", driveTrain).start();
        List<String> visited = new ArrayList<>(List.of(turbine.text("operatingState")));
        for (int second = 0; second < 2600; second++) {
            turbine.set("windSpeed", Math.max(0, 30 - Math.abs(second - 1200) / 40.0));
            turbine.set("emergencyStop", second >= 1800 && second < 1805).step(1);
            String state = turbine.text("operatingState");
            if (!state.equals(visited.get(visited.size() - 1))) {
                visited.add(state);
            }
            assertThat(turbine.get("rotorSpeed")).isBetween(0.0, 1.15 * Turbines.RATED_SPEED);
            for (String name : List.of("power", "tipSpeedRatio", "powerCoefficient", "efficiency", "shaftTorque")) {
                assertThat(turbine.get(name)).as(name).isFinite();
            }
        }
        assertThat(String.join(" ", visited))
                .isEqualTo("parked starting producing stormShutdown starting producing"
                        + " emergencyStop starting producing parked");
        assertThat(turbine.get("rotorSpeed")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"30, 23, stormShutdown", "20, 23, producing", "0, 2.7, parked", "5, 2.7, producing", "0, 3.1, producing"
    })
    void stateBetweenTwoThresholdsDependsOnWhereTheWindCameFrom(double before, double after, String state) {
        assertThat(Turbines.standard(before)
                        .start()
                        .set("windSpeed", after)
                        .step(900)
                        .text("operatingState"))
                .isEqualTo(state);
    }

    @Test
    void overspeedTripsTheTurbineWhichThenRestarts() {
        Bench turbine = Turbines.standard(13)
                .set("overspeedLimit", 1.05)
                .start()
                .set("powerLimit", 0)
                .step(3);
        assertThat(turbine.text("operatingState")).isEqualTo("emergencyStop");
        assertThat(turbine.get("brakeTorque")).isPositive();
        assertThat(turbine.set("powerLimit", 1e9).step(600).get("power")).isCloseTo(5e6, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {13, 15, 17.5, 20.5, 24})
    void unloadedRotorStartsInAHighWindWithoutTripping(double wind) {
        Bench turbine = Turbines.standard(0).set("powerLimit", 0).start().set("windSpeed", wind);
        assertThat(Turbines.peak(Turbines.trace(turbine, "rotorSpeed", 400, 0.5)) / Turbines.RATED_SPEED)
                .isBetween(0.999, 1.29);
    }

    @Test
    void rotorStartsFromStandstill() {
        Bench turbine = Turbines.standard(8).set("steadyStart", false).start();
        assertThat(turbine.get("rotorSpeed")).isZero();
        assertThat(turbine.step(300).get("tipSpeedRatio")).isCloseTo(8.1, within(0.01));
    }

    @Property(tries = 25, seed = "5")
    void heldWindsSettleWhereASteadyStartBegins(
            @ForAll @Size(4) List<@DoubleRange(max = 40) Double> winds, @ForAll @DoubleRange(max = 6e6) double limit) {
        Bench turbine = Turbines.standard(10).set("powerLimit", limit);
        for (double wind : winds) {
            turbine.start().set("windSpeed", wind).step(3600);
            boolean hysteresis = (wind >= 2.4 && wind <= 3) || (wind >= 22 && wind <= 25);
            if (!hysteresis) {
                double steady =
                        Turbines.standard(wind).set("powerLimit", limit).start().get("power");
                assertThat(turbine.get("power")).isCloseTo(steady, within(5e3));
            }
            assertThat(turbine.get("rotorSpeed")).isBetween(-1e-9, 1.01 * Turbines.RATED_SPEED);
            assertThat(turbine.get("energy")).isLessThanOrEqualTo(turbine.get("availableEnergy") + 1);
        }
    }

    @Test
    void oneLongStepGivesTheEnergyOfManyShortOnes() {
        Bench coarse = Turbines.standard(6).start().set("windSpeed", 9).step(1200);
        Bench fine = Turbines.standard(6)
                .set("solver", "rungeKutta4")
                .start()
                .set("windSpeed", 9)
                .run(1200, 0.5);
        assertThat(coarse.get("energy")).isCloseTo(fine.get("energy"), withinPercentage(1e-4));
    }
}
