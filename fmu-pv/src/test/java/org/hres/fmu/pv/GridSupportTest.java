package org.hres.fmu.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hres.fmu.pv.PvArrayTest.array;

import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;

class GridSupportTest {
    @Test
    void overFrequencyTakesTheArrayOffItsMaximumPowerPoint() {
        Bench array = array().step(1);
        double bestVoltage = array.get("dcVoltage");
        array.set("gridFrequency", 60.636).step(60);
        assertThat(array.get("power")).isCloseTo((0.96 - 0.2) * 600e3, within(1e-3));
        assertThat(array.get("availablePower")).isCloseTo(0.96 * 600e3, within(1e-3));
        assertThat(array.get("dcVoltage")).isGreaterThan(1.05 * bestVoltage);
        assertThat(0.96 * array.get("dcVoltage") * array.get("dcCurrent"))
                .isCloseTo(array.get("power"), withinPercentage(1e-4));
    }

    @Test
    void aDeepDipLeavesTheArrayAtOpenCircuit() {
        Bench array = array().step(1).set("gridVoltage", 0.2);
        assertThat(array.get("dcCurrent")).isCloseTo(0, within(1e-6));
        assertThat(array.get("converterCurrent")).isEqualTo(1.1);
    }

    @Test
    void aSampledTrackerUnderVoltWattGivesTheSameEnergyAtAnyStep() {
        double[] steps = {60, 0.05};
        double[] energies = new double[2];
        for (int i = 0; i < steps.length; i++) {
            Bench array = array().set("tracking", "perturbAndObserve")
                    .set("voltWatt", true)
                    .set("irradiance", 700);
            energies[i] =
                    array.start().set("gridVoltage", 1.09).run(60, steps[i]).get("energy");
            assertThat(array.get("power")).isCloseTo(0.25 * 600e3, withinPercentage(1e-3));
        }
        assertThat(energies[0]).isCloseTo(energies[1], withinPercentage(0.01));
    }
}
