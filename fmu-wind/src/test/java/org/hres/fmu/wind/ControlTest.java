package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlTest {
    @Test
    void tracksTheBestTipSpeedRatioBelowRatedWind() {
        Bench turbine = Turbines.standard(6).start().set("windSpeed", 8).step(300);
        assertThat(turbine.get("tipSpeedRatio")).isCloseTo(8.1001, within(1e-3));
        assertThat(turbine.get("efficiency")).isCloseTo(0.944 * 0.48001, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 7, 11.2, 12, 18, 25})
    void steadyStartStaysPut(double wind) {
        Bench turbine = Turbines.standard(wind)
                .set("rotorFriction", 1e4)
                .set("airDensity", 1.1)
                .start();
        double power = turbine.get("power");
        assertThat(power).isPositive();
        assertThat(turbine.get("der(rotorSpeed)")).isCloseTo(0, within(1e-12));
        assertThat(turbine.step(100).get("energy")).isCloseTo(100 * power, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e4, 2e5, 1.5e6, 5e6, 15e6})
    void machinesOfAnySizeSettleAfterAWindStepWithDerivedGains(double power) {
        for (double wind = 10; wind <= 22; wind += 2) {
            assertSettles(Turbines.scaled(power, wind), wind + 2, 60 * Math.sqrt(power / 5e6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrel-5mw", "geared-1mw", "direct-drive", "small-turbine"})
    void presetsSettleAfterAWindStepWithEitherDriveTrain(String name) throws IOException {
        for (String driveTrain : List.of("oneMass", "twoMass")) {
            assertSettles(Turbines.preset(name, 12).set("driveTrain", driveTrain), 14, 60);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {14, 17, 18, 19, 21})
    void rotorThatStallsEasilyStillReachesItsRatingAfterAJumpInWind(double wind) {
        Bench turbine = Turbines.standard(4).set("cp1", 0.5).set("cp6", 0).start();
        assertThat(turbine.set("windSpeed", wind).step(600).get("power")).isCloseTo(5e6, withinPercentage(1));
    }

    @Test
    void pitchKeepsItsRateLimitAndDoesNotWindUpBelowRated() {
        Bench turbine = Turbines.standard(8).start().set("windSpeed", 10).step(2000);
        assertThat(turbine.get("pitchIntegral")).isCloseTo(0, within(1e-9));
        double[] pitch = Turbines.trace(turbine.set("windSpeed", 20), "pitchAngle", 200, 0.1);
        double[] rates = IntStream.range(0, 200)
                .mapToDouble(i -> Math.abs(pitch[i + 1] - pitch[i]) / 0.1)
                .toArray();
        assertThat(Math.toDegrees(Turbines.peak(rates))).isCloseTo(8, withinPercentage(1));
    }

    @Test
    void rotorAveragingLagsByTheTimeToTravelOneRadius() {
        Bench turbine =
                Turbines.standard(10).set("rotorAveraging", true).start().set("windSpeed", 10.01);
        assertThat(turbine.step(6.3).get("rotorWindSpeed")).isCloseTo(10.01 - 0.01 / Math.E, within(1e-5));
    }

    @Test
    void rotorThatCannotReachItsRatingIsRefusedWithASpeedThatWorks() {
        assertThatThrownBy(() -> Turbines.standard(15)
                        .set("ratedPower", 2e6)
                        .set("rotorRadius", 40)
                        .start())
                .hasMessageContaining("set ratedRotorSpeed to about 20 rpm");
        Bench turbine = Turbines.standard(15).set("ratedPower", 2e6).set("rotorRadius", 40);
        assertSettles(turbine.set("ratedRotorSpeed", 20 * Math.PI / 30), 17, 60);
    }

    @ParameterizedTest
    @CsvSource({
        "pitchProportionalGain, 0.02, pitchIntegralGain",
        "maximumTorque, 1000, maximumTorque",
        "shaftLength, 3, shaftDiameter",
        "generatorInertia, 0, generatorInertia",
        "cp1, 1, best power coefficient",
        "restartWindSpeed, 30, cutOutWindSpeed",
        "region2StartSpeed, 120, region2StartSpeed"
    })
    void parametersThatDoNotFitTogetherAreRefusedByName(String name, double value, String named) {
        assertThatThrownBy(() -> Turbines.standard(10).set(name, value).start()).hasMessageContaining(named);
    }

    private static void assertSettles(Bench turbine, double wind, double duration) {
        double ratedSpeed = turbine.start().get("ratedRotorSpeed");
        double[] speeds = Turbines.trace(turbine.set("windSpeed", wind), "rotorSpeed", 300, duration / 300);
        assertThat(Turbines.peak(speeds) / ratedSpeed)
                .as("overspeed at %s m/s", wind)
                .isLessThan(1.15);
        assertThat(turbine.get("rotorSpeed")).isCloseTo(ratedSpeed, withinPercentage(0.1));
        assertThat(turbine.get("power")).isCloseTo(turbine.get("ratedPower"), withinPercentage(0.1));
    }
}
