package org.hres.fmu.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.pv.PvArrayTest.array;

import org.hres.fmi.runtime.Bench;
import org.hres.fmi.runtime.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"perturbAndObserve", "incrementalConductance"})
class TrackerTest {
    private final String tracking;

    TrackerTest(String tracking) {
        this.tracking = tracking;
    }

    private Bench tracked(double initialVoltage) {
        return array().set("tracking", tracking).set("initialTrackerVoltage", initialVoltage);
    }

    private static double share(Bench bench) {
        return bench.get("availableDcPower") / bench.get("maximumDcPower");
    }

    @Test
    void climbsToTheMaximumFromEitherSideAndFromBeyondOpenCircuit() {
        for (double start : new double[] {10, 400, 780, 900}) {
            Bench bench = tracked(start).start();
            assertThat(share(bench)).isLessThan(0.7);
            assertThat(share(bench.run(30, 0.1))).isGreaterThan(0.999);
        }
    }

    @Test
    void movesOneStepASample() {
        Bench bench = tracked(400).set("trackerVoltageStep", 2).set("trackerSampleTime", 0.5);

        assertThat(bench.step(5.25).get("dcVoltage")).isEqualTo(420);
    }

    @Test
    void recoversAfterACloudAndAfterANight() {
        Bench bench = tracked(0).run(5, 0.1);
        for (double irradiance : new double[] {150, 1000, 0.01, 0, 800}) {
            bench.set("irradiance", irradiance)
                    .set("measuredCellTemperature", 280 + irradiance / 20)
                    .run(30, 1);
            assertThat(bench.get("availableDcPower")).isGreaterThanOrEqualTo(0.999 * bench.get("maximumDcPower"));
        }
    }

    @Test
    void leavesTheEdgeOfTheWindowWhenTheMaximumComesBackIn() {
        Bench bench = tracked(0)
                .set("minimumDcVoltage", 601)
                .set("measuredCellTemperature", 340)
                .step(30);

        assertThat(bench.get("dcVoltage")).isBetween(601.0, 606.0);
        assertThat(share(bench.set("measuredCellTemperature", 290).step(30))).isGreaterThan(0.999);
    }

    @Test
    void settlesIntoAShortCycleWhereverTheEdgeOfTheWindowLies() {
        for (double edge = 630; edge < 645; edge += 0.35) {
            Bench bench = tracked(0).set("minimumDcVoltage", edge).step(10);
            double voltage = bench.get("dcVoltage");

            assertThat(bench.run(1.2, 0.1).get("dcVoltage")).isEqualTo(voltage);
        }
    }

    @Test
    void oneLongStepEqualsTakingEverySampleAsAnEvent() {
        PvArray component = new PvArray();
        Bench events = new Bench(component)
                .set("tracking", tracking)
                .set("initialTrackerVoltage", 400)
                .start();
        double energy = 0;
        for (int sample = 0; sample < 3007; sample++) {
            component.declarations().setTime(sample * 0.1);
            component.update();
            component.derivatives();
            energy += 0.1
                    * component.declarations().states().stream()
                            .filter(state -> state.name().equals("energy"))
                            .findAny()
                            .orElseThrow()
                            .rate();
        }
        Bench step = new Bench(new PvArray())
                .set("tracking", tracking)
                .set("initialTrackerVoltage", 400)
                .step(300.7);

        assertThat(step.get("energy")).isCloseTo(energy, withinPercentage(1e-9));
        assertThat(step.get("trackerVoltage")).isEqualTo(events.get("trackerVoltage"));
    }

    @Test
    void aYearOfMillisecondSamplesFitsInOneStep() {
        Bench bench = tracked(400).set("trackerSampleTime", 1e-3).step(8760 * 3600);

        assertThat(bench.get("energy") / (576e3 * 8760 * 3600)).isBetween(0.999, 1.0);
    }

    @Test
    void aRestoredStateReplaysToTheBit() {
        Bench bench = new Bench(new PvArray())
                .set("tracking", tracking)
                .set("thermalTimeConstant", 100)
                .step(7.03);
        Snapshot saved = bench.instance().savedStates().save();
        double energy = bench.set("irradiance", 420).step(60).get("energy");
        bench.set("irradiance", 90).step(5);

        bench.instance().savedStates().restore(saved);

        assertThat(bench.set("irradiance", 420).step(60).get("energy")).isEqualTo(energy);
    }
}
