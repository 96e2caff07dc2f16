package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.hres.fmi.runtime.Bench;
import org.hres.fmi.runtime.SavedStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlexibleTurbineTest {
    private static final List<String> FREQUENCIES =
            List.of("bladeFlapFrequency", "bladeEdgeFrequency", "towerFrequency");

    /** The expected values are a separate program's, with ROSCO's table, whose thrust is within 3 % of this one's. */
    @ParameterizedTest
    @CsvSource({"8, 379.5e3, 0.201, 34.06e6, 2.90", "18, 345.5e3, 0.193, 33.79e6, 2.54"})
    void startsInEquilibrium(double wind, double thrust, double top, double moment, double tip) {
        Bench turbine = flexible(wind).start();
        assertThat(turbine.get("thrust")).isCloseTo(thrust, withinPercentage(3));
        assertThat(turbine.get("towerTopDisplacement")).isCloseTo(top, withinPercentage(3));
        assertThat(turbine.get("towerBaseMoment")).isCloseTo(moment, withinPercentage(3));
        assertThat(turbine.get("bladeTipDeflection")).isCloseTo(tip, withinPercentage(3));
        double first = turbine.get("towerBaseMoment");
        assertThat(turbine.run(1.5, 0.1).get("towerBaseMoment")).isCloseTo(first, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"formula", "nrel5mw"})
    void withStiffModesItIsTwoMasses(String rotor) {
        Bench stiff = flexible(13).set("rotorData", rotor).set("driveTrainDamper", true);
        FREQUENCIES.forEach(frequency -> stiff.set(frequency, 200));
        Bench rigid = Turbines.standard(13).set("rotorData", rotor).set("driveTrainDamper", true);
        for (Bench turbine : List.of(stiff, rigid)) {
            turbine.start().set("powerLimit", 3e6).run(2, 0.1);
        }
        for (String name : List.of("shaftTorque", "rotorSpeed", "pitchAngle", "thrust", "shaftModeFrequency")) {
            assertThat(stiff.get(name)).as(name).isCloseTo(rigid.get(name), withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"twoMass", "powerCurve"})
    void afterAResetNoOutputOfTheLastModelIsLeft(String driveTrain) {
        Bench turbine = flexible(9).start().step(0.1);
        assertThat(turbine.get("towerBaseMoment")).isPositive();

        turbine.instance().reset();
        turbine.set("driveTrain", driveTrain).set("windSpeed", 9);

        Bench fresh = Turbines.standard(9).set("driveTrain", driveTrain);
        for (String name : List.of("towerBaseMoment", "shaftTorque", "generatorTorque", "thrust")) {
            assertThat(turbine.get(name)).as(name).isEqualTo(fresh.get(name));
        }
    }

    @Test
    void thePitchLoopSettlesJustAboveRatedWind() {
        Bench turbine = flexible(12.2).start().set("windSpeed", 12).run(90, 1);
        assertThat(turbine.get("rotorSpeed")).isCloseTo(Turbines.RATED_SPEED, withinPercentage(0.002));
    }

    @Test
    void aSavedStateGoesOnInTheSameTurbulence() {
        Bench first = turbulent(5).start().run(20, 0.05);
        SavedStates saved = first.instance().savedStates();
        byte[] bytes = saved.serialize(saved.save());
        Bench second = turbulent(6).start().run(1, 0.05);
        SavedStates other = second.instance().savedStates();
        other.restore(other.deserialize(bytes));
        assertThat(second.run(5, 0.05).get("towerBaseMoment"))
                .isEqualTo(first.run(5, 0.05).get("towerBaseMoment"))
                .isNotEqualTo(turbulent(6).start().run(25, 0.05).get("towerBaseMoment"));
    }

    @Test
    void turbulenceDoesNotDependOnTheStep() {
        assertThat(turbulent(1).start().run(20, 2).get("shaftTorque"))
                .isCloseTo(turbulent(1).start().run(20, 0.02).get("shaftTorque"), withinPercentage(0.02));
    }

    /** Each ring keeps 0.65 to 0.75 of the deviation at a point, and the three move nearly as one. */
    @Test
    void theRotorAveragesTheTurbulence() {
        double[] winds = Turbines.trace(turbulent(1).set("emergencyStop", true), "effectiveWindSpeed", 600, 10);
        double mean = Arrays.stream(winds).average().orElseThrow();
        double variance =
                Arrays.stream(winds).map(wind -> Math.pow(wind - mean, 2)).sum() / winds.length;
        assertThat(mean).isCloseTo(16, withinPercentage(3));
        assertThat(Math.sqrt(variance)).isCloseTo(0.68 * 0.15 * 16, withinPercentage(15));
    }

    @Test
    void aFeatheredRotorLeavesTheTowerLittleButItsOwnDrag() {
        Bench turbine = flexible(20).start().set("emergencyStop", true).run(600, 10);
        double drag = 0.5 * 1.225 * 20 * 20 * 17_573;
        assertThat(turbine.get("thrust")).isBetween(0.0, 30e3);
        assertThat(turbine.get("towerBaseMoment") - 89.2 * turbine.get("thrust"))
                .isCloseTo(drag - 1.39e6, withinPercentage(10));
    }

    @Test
    void turbulenceHasNoSteadyState() {
        assertThatThrownBy(() -> turbulent(1).set("solver", "quasiSteady").start())
                .hasMessageContaining("has no steady state");
    }

    private static Bench flexible(double wind) {
        return Turbines.standard(wind).set("driveTrain", "flexible").set("rotorData", "nrel5mw");
    }

    private static Bench turbulent(int seed) {
        return flexible(16).set("turbulenceIntensity", 0.15).set("turbulenceSeed", seed);
    }
}
