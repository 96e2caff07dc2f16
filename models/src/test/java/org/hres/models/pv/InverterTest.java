package org.hres.models.pv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class InverterTest {
    private static final Inverter SANDIA =
            new Inverter(250, 260, 2, -4e-5, new Inverter.VoltageEffect(40, -1e-4, 0.02, -0.013), 0.5);

    @Test
    void partLoadFollowsThePvWattsCurve() {
        Inverter inverter = Inverter.partLoad(960, 0.96, 0);
        for (double load : new double[] {0.01, 0.1, 0.5, 1}) {
            double efficiency = 0.96 / 0.9637 * (-0.0162 * load - 0.0059 / load + 0.9858);
            assertThat(inverter.unclippedPower(1000 * load, 500)).isCloseTo(efficiency * 1000 * load, within(1e-9));
        }
    }

    @Test
    void sandiaCoefficientsFollowTheVoltage() {
        double a = 260 * (1 - 1e-4 * 5);
        double b = 2 * (1 + 0.02 * 5);
        double c = -4e-5 * (1 - 0.013 * 5);
        double expected = (250 / (a - b) - c * (a - b)) * (100 - b) + c * (100 - b) * (100 - b);

        assertThat(SANDIA.unclippedPower(100, 45)).isCloseTo(expected, within(1e-10));
        assertThat(SANDIA.times(8).unclippedPower(800, 45)).isCloseTo(8 * expected, within(1e-9));
        assertThat(SANDIA.unclippedPower(0, 0)).isEqualTo(-0.5);
    }

    @Property(seed = "4")
    void outputRisesWithoutJumpsAndStaysBelowTheInputAtAnyVoltage(
            @ForAll @DoubleRange(max = 400) double dcPower, @ForAll @DoubleRange(max = 20_000) double voltage) {
        double output = SANDIA.unclippedPower(dcPower, voltage);

        assertThat(output).isLessThanOrEqualTo(dcPower);
        assertThat(SANDIA.unclippedPower(dcPower + 0.01, voltage) - output).isBetween(0.0, 0.05);
    }
}
