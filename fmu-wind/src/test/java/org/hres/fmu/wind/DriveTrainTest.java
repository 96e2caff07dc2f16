package org.hres.fmu.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriveTrainTest {
    private static final double STEP = 0.001;

    /** An oscillation's undamped frequency in Hz and its damping ratio, from its first peaks. */
    private record Ringing(double frequency, double dampingRatio) {
        static Ringing of(double[] values, int cycles) {
            List<double[]> peaks = new ArrayList<>();
            for (int i = 1; i < values.length - 1; i++) {
                if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
                    double bend = values[i - 1] - 2 * values[i] + values[i + 1];
                    peaks.add(new double[] {STEP * (i + (values[i - 1] - values[i + 1]) / (2 * bend)), values[i]});
                }
            }
            double duration = peaks.get(cycles)[0] - peaks.get(0)[0];
            double decay = Math.log(peaks.get(0)[1] / peaks.get(cycles)[1]) / duration;
            double natural = Math.hypot(decay, 2 * Math.PI * cycles / duration);
            return new Ringing(natural / (2 * Math.PI), decay / natural);
        }
    }

    private static Bench freeShaft() {
        return Turbines.standard(0)
                .set("externalControl", true)
                .set("steadyStart", false)
                .set("initialRotorSpeed", 1)
                .set("initialShaftTwist", 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dormandPrince", "rungeKutta4"})
    void freeShaftRingsAtItsNaturalFrequency(String solver) {
        Ringing ringing = Ringing.of(Turbines.trace(freeShaft().set("solver", solver), "shaftTwist", 3000, STEP), 5);
        assertThat(ringing.frequency()).isCloseTo(2.22293, withinPercentage(0.01));
        assertThat(ringing.dampingRatio()).isCloseTo(0.05002, withinPercentage(0.02));
    }

    @Test
    void shaftFromGeometryRingsAsASteelTubeDoes() {
        Bench turbine = freeShaft()
                .set("shaftLength", 4)
                .set("shaftDiameter", 0.8)
                .set("shaftBoreDiameter", 0.4)
                .set("shaftDampingRatio", 0.02);
        double stiffness = 79.3e9 * Math.PI / 2 * (0.0256 - 0.0016) / 4;
        Ringing ringing = Ringing.of(Turbines.trace(turbine, "shaftTwist", 3500, STEP), 5);
        assertThat(ringing.frequency())
                .isCloseTo(2.22293 * Math.sqrt(stiffness / Turbines.STIFFNESS), withinPercentage(0.01));
        assertThat(ringing.dampingRatio()).isCloseTo(0.02, withinPercentage(0.1));
    }

    @Test
    void veryStiffShaftGivesTheOneMassResult() {
        Bench rigid = Turbines.standard(9).set("driveTrain", "oneMass").start();
        Bench stiff = Turbines.standard(9)
                .set("shaftStiffness", 1e4 * Turbines.STIFFNESS)
                .set("shaftDampingRatio", 0.05)
                .start();
        rigid.set("windSpeed", 13);
        stiff.set("windSpeed", 13);
        for (int second = 0; second < 30; second++) {
            rigid.step(1);
            stiff.step(1);
            for (String name : List.of("rotorSpeed", "power", "shaftTorque", "energy")) {
                assertThat(stiff.get(name)).as(name).isCloseTo(rigid.get(name), withinPercentage(0.01));
            }
        }
    }

    @Test
    void windEnergyInIsElectricalEnergyOutPlusLossesPlusStoredEnergy() {
        Bench turbine = Turbines.standard(9)
                .set("rotorFriction", 2e4)
                .set("generatorFriction", 3)
                .start();
        double storedBefore = storedEnergy(turbine);
        double taken = 0;
        double lost = 0;
        for (int i = 0; i < 20_000; i++) {
            turbine.set("windSpeed", i < 6000 ? 14 : 8).set("emergencyStop", i >= 16_000);
            for (int end = 0; end < 2; end++) {
                taken += STEP * turbine.get("aerodynamicTorque") * turbine.get("rotorSpeed");
                lost += STEP * mechanicalLoss(turbine);
                if (end == 0) {
                    turbine.step(2 * STEP);
                }
            }
        }
        double generated = turbine.get("energy") / 0.944;
        assertThat(generated + lost + storedEnergy(turbine) - storedBefore).isCloseTo(taken, withinPercentage(1e-4));
    }

    @Test
    void damperRaisesTheShaftModesDampingAtLeastThreefold() {
        assertThat(dampingInOperation(true)).isGreaterThan(3 * dampingInOperation(false));
        assertThat(dampingInOperation(false)).isCloseTo(0.05, withinPercentage(10));
    }

    @Test
    void externalTorqueActsAtOnceAndStopsTheRotorWithoutReversingIt() {
        Bench turbine = freeShaft().set("driveTrain", "oneMass").set("generatorTorqueDemand", 2e4);
        double inertia = Turbines.ROTOR_INERTIA + 97 * 97 * Turbines.GENERATOR_INERTIA;
        assertThat(turbine.start().get("generatorTorque")).isEqualTo(2e4);
        assertThat(turbine.step(10).get("rotorSpeed")).isCloseTo(1 - 10 * 97 * 2e4 / inertia, within(1e-9));
        assertThat(turbine.step(60).get("rotorSpeed")).isBetween(0.0, 1e-6);
    }

    @Test
    void externalSteadyStartBalancesTheDemands() {
        Bench turbine = Turbines.standard(10)
                .set("externalControl", true)
                .set("generatorTorqueDemand", 2e4)
                .set("pitchDemand", 0.05);
        double speed = turbine.start().get("rotorSpeed");
        assertThat(turbine.get("aerodynamicTorque")).isCloseTo(97 * 2e4, withinPercentage(1e-6));
        assertThat(turbine.step(30).get("rotorSpeed")).isCloseTo(speed, within(1e-8));
    }

    private static double dampingInOperation(boolean damper) {
        Bench steady = Turbines.standard(9).start();
        Bench turbine = Turbines.standard(9)
                .set("driveTrainDamper", damper)
                .set("steadyStart", false)
                .set("initialRotorSpeed", steady.get("rotorSpeed"))
                .set("initialShaftTwist", 1.05 * steady.get("shaftTwist"));
        return Ringing.of(Turbines.trace(turbine, "shaftTwistRate", 1500, STEP), 1)
                .dampingRatio();
    }

    private static double mechanicalLoss(Bench turbine) {
        double rotor = turbine.get("rotorSpeed");
        double generator = turbine.get("generatorSpeed");
        double slip = rotor - generator / Turbines.GEAR_RATIO;
        return 2e4 * rotor * rotor + (3 * generator + turbine.get("brakeTorque")) * generator + 6.215e6 * slip * slip;
    }

    private static double storedEnergy(Bench turbine) {
        return (Turbines.ROTOR_INERTIA * Math.pow(turbine.get("rotorSpeed"), 2)
                        + Turbines.GENERATOR_INERTIA * Math.pow(turbine.get("generatorSpeed"), 2)
                        + Turbines.STIFFNESS * Math.pow(turbine.get("shaftTwist"), 2))
                / 2;
    }
}
