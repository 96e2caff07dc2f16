package org.hres.models.pv.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DiodeModuleTest {
    private static final double K_OVER_Q = 8.617333262145e-5;
    private static final Translation SILICON = Translation.silicon(Reference.STANDARD, 0.004);
    private static final Circuit IDEAL = Circuit.singleDiode(60, 9, 1e-9, 1.2, 0, Double.POSITIVE_INFINITY);

    @Test
    void idealDiodeHasTheClosedFormOpenCircuitAndMaximum() {
        DiodeModule module = new DiodeModule(IDEAL, SILICON);
        double a = 1.2 * 60 * K_OVER_Q * 298.15;
        double x = module.mppVoltage() / a;

        assertThat(module.openCircuitVoltage()).isCloseTo(a * Math.log(9 / 1e-9 + 1), within(1e-10));
        assertThat((1 + x) * Math.exp(x)).isCloseTo(9 / 1e-9 + 1, withinPercentage(1e-8));
    }

    @Test
    void inTheFaintestLightTheModuleIsALinearSource() {
        DiodeModule module = new DiodeModule(IDEAL, SILICON);
        module.expose(1e-17, 298.15);
        double conductance = 1e-9 / (1.2 * 60 * K_OVER_Q * 298.15);

        assertThat(module.maximumPower()).isCloseTo(9e-20 * 9e-20 / (4 * conductance), withinPercentage(1e-6));
    }

    @Test
    void eachLawGivesItsOwnSaturationCurrentAndShunt() {
        Circuit shunted = Circuit.singleDiode(60, 9, 1e-9, 1.2, 0, 200);
        double cube = Math.pow(338.15 / 298.15, 3);
        double deSoto = Math.exp((1.121 / 298.15 - 1.121 * (1 - 0.0002677 * 40) / 338.15) / K_OVER_Q);
        double constantGap = Math.exp(1.121 / (1.2 * K_OVER_Q) * (1 / 298.15 - 1 / 338.15));
        double diode = 1e-9 * cube * Math.expm1(30 / (1.2 * 60 * K_OVER_Q * 338.15));
        DiodeModule first = new DiodeModule(shunted, SILICON);
        DiodeModule second = new DiodeModule(shunted, SILICON.with(SaturationLaw.CONSTANT_BAND_GAP, 1.121));
        first.expose(500, 338.15);
        second.expose(500, 338.15);

        assertThat(first.current(30)).isCloseTo(4.58 - diode * deSoto - 30.0 / 400, within(1e-10));
        assertThat(second.current(30)).isCloseTo(4.58 - diode * constantGap - 30.0 / 200, within(1e-10));
    }

    @Property(seed = "1", tries = 500)
    void theCurrentSatisfiesTheImplicitEquation(
            @ForAll("circuits") Circuit circuit, @ForAll @DoubleRange(min = -0.5, max = 1.3) double share) {
        DiodeModule module = new DiodeModule(circuit, SILICON);
        double voltage = share * module.openCircuitVoltage();
        double current = module.current(voltage);
        double junction = voltage + current * circuit.seriesResistance();
        double x = junction / (circuit.cellsInSeries() * K_OVER_Q * 298.15);
        double expected = circuit.photocurrent()
                - circuit.saturationCurrent() * Math.expm1(x / circuit.idealityFactor())
                - circuit.saturationCurrent2() * Math.expm1(x / circuit.idealityFactor2())
                - junction / circuit.shuntResistance();

        assertThat(current).isCloseTo(expected, within(1e-9 * (circuit.photocurrent() + Math.abs(current))));
    }

    @Property(seed = "2", tries = 3000)
    void noVoltageGivesMoreThanTheMaximumInAnyLight(
            @ForAll("circuits") Circuit circuit,
            @ForAll @DoubleRange(min = -17, max = 3.7) double decades,
            @ForAll @DoubleRange(min = 175, max = 470) double temperature) {
        DiodeModule module = new DiodeModule(circuit, Translation.silicon(Reference.STANDARD, 0));
        module.expose(Math.pow(10, decades), temperature);
        double maximum = module.maximumPower();

        assertThat(maximum).isFinite().isPositive();
        assertThat(module.mppVoltage() * module.current(module.mppVoltage()))
                .isCloseTo(maximum, withinPercentage(1e-3));
        for (double share : new double[] {0.5, 0.99, 1.01, 1.1}) {
            double voltage = share * module.mppVoltage();
            assertThat(voltage * module.current(voltage)).isLessThan(maximum);
        }
    }

    @Provide
    Arbitrary<Circuit> circuits() {
        return Combinators.combine(
                        Arbitraries.of(1, 36, 144),
                        Arbitraries.of(0.03, 1.0, 14.0),
                        Arbitraries.of(1e-15, 1e-10, 1e-6),
                        Arbitraries.of(0.9, 1.3, 3.0),
                        Arbitraries.of(0.0, 1e-9, 0.3, 20.0),
                        Arbitraries.of(5.0, 400.0, Double.POSITIVE_INFINITY),
                        Arbitraries.of(0.0, 0.0, 1e-8, 1e-4),
                        Arbitraries.of(1.5, 2.0))
                .as(Circuit::new);
    }
}
