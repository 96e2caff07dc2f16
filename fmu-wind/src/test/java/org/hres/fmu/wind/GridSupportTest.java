package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.wind.Turbines.GEAR_RATIO;
import static org.hres.fmu.wind.Turbines.GENERATOR_INERTIA;
import static org.hres.fmu.wind.Turbines.RATED_SPEED;
import static org.hres.fmu.wind.Turbines.ROTOR_INERTIA;
import static org.hres.fmu.wind.Turbines.STIFFNESS;
import static org.hres.fmu.wind.Turbines.peak;
import static org.hres.fmu.wind.Turbines.standard;
import static org.hres.fmu.wind.Turbines.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridSupportTest {
    private static final double TOTAL_INERTIA = ROTOR_INERTIA + GEAR_RATIO * GEAR_RATIO * GENERATOR_INERTIA;

    @Test
    void aDeepDipUnloadsTheGeneratorSoThatTheWholeWindTorqueAcceleratesTheRotor() {
        Bench turbine = standard(15).set("driveTrain", "oneMass").step(1);
        double torque = turbine.get("aerodynamicTorque");
        turbine.set("gridVoltage", 0.2).step(0.02);
        assertThat(turbine.get("generatorTorque")).isZero();
        assertThat(turbine.get("rotorSpeed") - RATED_SPEED)
                .isCloseTo(0.02 * torque / TOTAL_INERTIA, withinPercentage(0.5));
    }

    @Test
    void afterADipTheShaftRingsAtItsNaturalFrequency() {
        Bench turbine = standard(9)
                .step(1)
                .set("gridVoltage", 0.2)
                .step(0.15)
                .set("gridVoltage", 1)
                .step(1);
        double[] rate = trace(turbine, "shaftTwistRate", 2000, 0.001);
        List<Integer> rises = new ArrayList<>();
        for (int i = 1; i < rate.length; i++) {
            if (rate[i - 1] < 0 && rate[i] >= 0) {
                rises.add(i);
            }
        }
        double measured = (rises.size() - 1) / (0.001 * (rises.get(rises.size() - 1) - rises.get(0)));
        double natural =
                Math.sqrt(STIFFNESS * (1 / ROTOR_INERTIA + 1 / (TOTAL_INERTIA - ROTOR_INERTIA))) / (2 * Math.PI);
        assertThat(measured).isCloseTo(natural, withinPercentage(1));
    }

    @Test
    void syntheticInertiaBorrowsFromTheRotorAndPaysItBack() {
        Bench turbine = standard(9).set("syntheticInertia", 5).set("count", 3).step(1);
        double power = turbine.get("power");
        double speed = turbine.get("rotorSpeed");
        for (int i = 1; i <= 100; i++) {
            turbine.set("gridFrequency", 60 - 0.5 * i / 100).step(0.01);
        }
        assertThat(turbine.get("power") - power).isCloseTo(2 * 5 * 15e6 * 0.5 / 60, withinPercentage(10));
        assertThat(turbine.step(1).get("rotorSpeed")).isLessThan(0.995 * speed);
        assertThat(turbine.step(2).get("power")).isLessThan(0.99 * power);
        assertThat(turbine.step(100).get("power")).isCloseTo(power, withinPercentage(0.01));
    }

    @Test
    void syntheticInertiaCannotStallARotorInALightWind() {
        Bench turbine = standard(4)
                .set("syntheticInertia", 1000)
                .set("gridProtection", false)
                .step(1);
        for (int i = 1; i <= 600; i++) {
            turbine.set("gridFrequency", 60 - i / 100.0).step(0.1);
        }
        assertThat(turbine.text("operatingState")).isEqualTo("producing");
        assertThat(turbine.get("power")).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"powerCurve", "oneMass", "twoMass"})
    void droopReleasesACurtailedReserveAndATripEndsIt(String driveTrain) {
        Bench turbine = standard(15)
                .set("driveTrain", driveTrain)
                .set("count", 2)
                .set("powerLimit", 6e6)
                .step(1);
        turbine.set("gridFrequency", 59.364).step(120);
        assertThat(turbine.get("power")).isCloseTo(8e6, withinPercentage(1e-3));
        double[] speed = trace(turbine.set("gridFrequency", 56), "rotorSpeed", 300, 0.1);
        assertThat(turbine.get("power")).isZero();
        assertThat(peak(speed)).isLessThan(1.3 * RATED_SPEED);
    }

    @Test
    void aSmallConverterIsPartOfTheSteadyStart() {
        double[] speed = trace(standard(15).set("converterRating", 3e6), "rotorSpeed", 10, 1);
        assertThat(Arrays.stream(speed)
                        .map(each -> Math.abs(each - RATED_SPEED))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 15})
    void aDoublyFedStatorCarriesTheTorqueAtSynchronousSpeed(double wind) {
        double synchronous = 2 * Math.PI * 50 / 3;
        Bench turbine = standard(wind).set("doublyFed", true).set("nominalFrequency", 50);
        turbine.set("synchronousSpeed", synchronous).start();
        double slip = 1 - turbine.get("generatorSpeed") / synchronous;
        double stator = 0.944 * turbine.get("generatorTorque") * synchronous;
        assertThat(turbine.get("slip")).isCloseTo(slip, within(1e-12));
        assertThat(turbine.get("statorPower")).isCloseTo(stator, withinPercentage(1e-9));
        assertThat(turbine.get("rotorCircuitPower")).isCloseTo(-slip * stator, withinPercentage(1e-9));
    }
}
