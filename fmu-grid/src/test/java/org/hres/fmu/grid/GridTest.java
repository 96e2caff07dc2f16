package org.hres.fmu.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.complex.Complex;
import org.hres.fmi.runtime.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    private final Bench grid = new Bench(new Grid());

    /** The inverse Laplace transform of −p (1 + T s) / (s (2 H T s² + (2 H + (D + F / R) T) s + D + 1 / R)). */
    @ParameterizedTest
    @CsvSource({"60,4,1,0.05,8,0.3", "50,6,0,0.04,5,0", "50,2,1.5,0.1,0.8,0.1"})
    void aLoadStepGivesTheSlopeNadirAndSettledValueOfTheClosedForm(
            double nominal, double h, double d, double r, double t, double f) {
        double p = 0.05;
        double natural = Math.sqrt((d + 1 / r) / (2 * h * t));
        double decay = (2 * h + (d + f / r) * t) / (4 * h * t);
        double ringing = Math.sqrt(natural * natural - decay * decay);
        double nadirTime = Math.atan2(ringing * t, decay * t - 1) / ringing;
        double settled = -nominal * p / (d + 1 / r);
        double overshoot = Math.sqrt(1 - 2 * t * decay + t * t * natural * natural) * Math.exp(-decay * nadirTime);

        grid.set("nominalFrequency", nominal)
                .set("inertiaConstant", h)
                .set("loadDamping", d)
                .set("governorDroop", r);
        grid.set("governorTimeConstant", t).set("governorFastShare", f).step(1).set("loadChange", p * 1e9);
        double slope = (grid.step(1e-4).get("frequency") - nominal) / 1e-4;
        double lowest = 0;
        for (int i = 0; i < 1000; i++) {
            lowest = Math.min(lowest, grid.step(0.01).get("frequency") - nominal);
        }
        assertThat(slope).isCloseTo(-nominal * p / (2 * h), withinPercentage(0.01));
        assertThat(lowest).isCloseTo(settled * (1 + overshoot), withinPercentage(0.01));
        assertThat(grid.step(900).get("frequency") - nominal).isCloseTo(settled, withinPercentage(1e-6));
        assertThat(grid.get("governorPower")).isCloseTo(p * 1e9 / (1 + d * r), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4,0.3", "40,0.3", "1,1", "1,0.6"})
    void oneLongStepEndsWhereManyShortOnesDo(double inertia, double fastShare) {
        Bench fine = new Bench(new Grid(), 1e-10);
        for (Bench each : new Bench[] {grid, fine}) {
            each.set("inertiaConstant", inertia)
                    .set("governorFastShare", fastShare)
                    .start();
            each.set("lostGeneration", 8e7).set("activePower", 4e6).set("reactivePower", -1e6);
        }
        grid.run(3, 1.5);
        fine.run(3, 0.01);
        assertThat(grid.get("frequency")).isCloseTo(fine.get("frequency"), within(1e-9));
        assertThat(grid.get("voltage")).isCloseTo(fine.get("voltage"), within(1e-9));
    }

    @Test
    void lostMachinesTakeTheirInertiaWithThem() {
        grid.start().set("lostGeneration", 2e8);
        assertThat(grid.get("frequencyRateOfChange")).isCloseTo(-60 * 0.2 / (2 * 4 * 0.8), within(1e-12));
        assertThatThrownBy(() -> grid.set("lostGeneration", 1e9).step(1)).hasMessageContaining("systemPower");
    }

    @Test
    void theSystemStartsInBalanceWithThePlant() {
        grid.set("activePower", 4e6).set("loadPower", 1e6).run(1, 0.01);
        assertThat(grid.get("frequency")).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"3,10,4e6,1e6", "3,1,5e6,-2e6", "10,5,-3e6,0"})
    void theVoltageSolvesTheLoadFlow(double ratio, double reactanceRatio, double active, double reactive) {
        grid.set("shortCircuitRatio", ratio)
                .set("reactanceToResistance", reactanceRatio)
                .set("transformerRating", 1e7);
        grid.start()
                .set("activePower", active + 1e6)
                .set("loadPower", 1e6)
                .set("reactivePower", reactive)
                .run(1, 0.01);
        Complex impedance = polar(1 / ratio, Math.atan(reactanceRatio)).add(polar(0.03, Math.atan(10)));
        Complex bus = polar(grid.get("voltage"), grid.get("voltageAngle"));
        Complex power =
                bus.multiply(bus.subtract(1).divide(impedance).conjugate()).multiply(5e6);
        assertThat(power.getReal()).isCloseTo(active, within(1.0));
        assertThat(power.getImaginary()).isCloseTo(reactive, within(1.0));
    }

    @Test
    void aDipKeepsItsTimesBetweenCommunicationPoints() {
        grid.set("dipStart", 0.97).run(1, 0.1);
        assertThat(grid.get("voltage")).isCloseTo(0.2 + 0.8 * Math.exp(-1.5), within(1e-6));
        double atEnd = 0.2 + 0.8 * Math.exp(-7.5);
        assertThat(grid.run(0.2, 0.1).get("voltage")).isCloseTo(1 - (1 - atEnd) * Math.exp(-4), within(1e-6));
    }

    @Test
    void aLoadIsAnImpedanceInADeepDip() {
        grid.set("reactanceToResistance", 0)
                .set("transformerImpedance", 0)
                .set("loadPower", 4.9e6)
                .start();
        // The load is 0.7² / 0.98 = 0.5 pu, behind 0.1 pu.
        assertThat(grid.set("sourceVoltage", 0.3).step(2).get("voltage")).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void aRecordedFrequencyReplacesTheSwingEquation() {
        assertThat(grid.step(1).set("sourceFrequency", 59.3).get("frequency")).isEqualTo(59.3);
    }

    private static Complex polar(double size, double angle) {
        return new Complex(size * Math.cos(angle), size * Math.sin(angle));
    }
}
