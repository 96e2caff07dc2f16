package org.hres.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridStudyTest {
    private static final String FAULT = "fault-ride-through";
    private static final String LOSS = "loss-of-generation";
    private static final String WIND = "components.wind.parameters.";
    private static final String GRID = "components.grid.parameters.";
    private static final String BATTERY = "components.battery.parameters.";

    @Test
    void halvingTheStepChangesThePeakShaftTorqueByUnderOnePercent() {
        PlantRun coarse = PlantRun.of(FAULT, "time.step=10 ms");
        PlantRun fine = PlantRun.of(FAULT, "time.step=5 ms");
        double steady = fine.column("wind.shaftTorque")[0];
        assertThat(fine.maximum("wind.shaftTorque")).isGreaterThan(1.05 * steady);
        assertThat(coarse.maximum("wind.shaftTorque")).isCloseTo(fine.maximum("wind.shaftTorque"), withinPercentage(1));
    }

    @Test
    void onlyAFlexibleShaftSwingsThroughZero() {
        assertThat(PlantRun.of(FAULT).minimum("wind.shaftTorque")).isNegative();
        assertThat(PlantRun.of(FAULT, WIND + "driveTrain=oneMass").minimum("wind.shaftTorque"))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"10 ms,reactive", "1 ms,reactive", "10 ms,active", "1 ms,active"})
    void aWeakGridComesToRestInALongDipAndAfterIt(String step, String priority) {
        PlantRun run = PlantRun.of(
                FAULT,
                "time.step=" + step,
                GRID + "shortCircuitRatio=3",
                GRID + "dipDuration=1.5 s",
                GRID + "dipVoltage=0.5",
                WIND + "reactiveMode=voltVar",
                WIND + "reactiveResponseTime=0.5 s",
                WIND + "currentPriority=" + priority);
        double[] voltage = run.column("grid.voltage");
        int second = voltage.length / 8;
        assertThat(spread(voltage, 22 * second / 10, 24 * second / 10)).isLessThan(0.002);
        assertThat(spread(voltage, 5 * second, 6 * second)).isLessThan(0.002);
        assertThat(voltage[voltage.length - 1]).isBetween(0.95, 1.0);
        assertThat(run.maximum("wind.converterCurrent")).isCloseTo(1.1, within(1e-12));
    }

    @Test
    void supportRaisesTheNadirWithTheEnergyThatRotorsAndStoreLose() {
        String untilNearTheNadir = "time.duration=4.5 s";
        PlantRun bare =
                PlantRun.of(LOSS, untilNearTheNadir, WIND + "syntheticInertia=0", BATTERY + "frequencyDroop=false");
        PlantRun helped = PlantRun.of(LOSS, untilNearTheNadir);
        assertThat(helped.minimum("grid.frequency")).isGreaterThan(bare.minimum("grid.frequency") + 0.05);

        double fromRotors = 8 * 0.944 * (kinetic(bare) - kinetic(helped) + captured(helped) - captured(bare));
        double fromStore = last(bare, "battery.storedEnergy")
                - last(helped, "battery.storedEnergy")
                + last(bare, "battery.lossEnergy")
                - last(helped, "battery.lossEnergy");
        double given = 3.6e6 * (helped.kilowattHours("exported") - bare.kilowattHours("exported"));
        assertThat(fromRotors).isGreaterThan(0.1 * given);
        assertThat(given).isCloseTo(fromRotors + fromStore, withinPercentage(0.1));
    }

    @Test
    void theGridGetsThePlantsSumsAndTheLoadAndStartsAtRest() {
        PlantRun run = PlantRun.of(
                LOSS,
                "time.duration=1 s",
                "load.constant=3 MW",
                BATTERY + "reactiveMode=powerFactor",
                BATTERY + "powerFactor=0.8",
                GRID + "shortCircuitRatio=5",
                GRID + "transformerImpedance=0",
                GRID + "reactanceToResistance=0");
        double rating = 45e6 / Math.sqrt(1 - 0.44 * 0.44);
        double p = (last(run, "wind.power") + last(run, "battery.power") - 3e6) / rating;
        double q = last(run, "battery.reactivePower") / rating;
        double v = last(run, "grid.voltage");
        assertThat(q).isNegative();
        assertThat(Math.hypot(v - p / (5 * v), q / (5 * v))).isCloseTo(1, within(1e-9));
        assertThat(run.minimum("grid.frequency")).isCloseTo(50, within(1e-9));
    }

    @Test
    void aConverterOfAnotherNominalFrequencyIsRefused() {
        assertThatThrownBy(() -> PlantRun.of(LOSS, WIND + "nominalFrequency=60 Hz"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("wind.nominalFrequency is 60 Hz, but grid.nominalFrequency is 50 Hz");
    }

    /** Of one turbine's two masses and its shaft, in J. */
    private static double kinetic(PlantRun run) {
        return 38_677_056 * Math.pow(last(run, "wind.rotorSpeed"), 2) / 2
                + 534.116 * Math.pow(last(run, "wind.generatorSpeed"), 2) / 2
                + 8.67637e8 * Math.pow(last(run, "wind.shaftTwist"), 2) / 2;
    }

    /** What one rotor has taken from the wind, in J. */
    private static double captured(PlantRun run) {
        double[] torque = run.column("wind.aerodynamicTorque");
        double[] speed = run.column("wind.rotorSpeed");
        double sum = 0;
        for (int i = 0; i < torque.length; i++) {
            sum += 0.01 * torque[i] * speed[i];
        }
        return sum;
    }

    private static double last(PlantRun run, String name) {
        double[] values = run.column(name);
        return values[values.length - 1];
    }

    private static double spread(double[] values, int from, int to) {
        DoubleSummaryStatistics range = Arrays.stream(values, from, to).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
