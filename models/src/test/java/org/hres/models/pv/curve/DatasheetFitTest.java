package org.hres.models.pv.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DatasheetFitTest {
    private static final Translation SILICON = Translation.silicon(Reference.STANDARD, 0.004);

    @Property(seed = "3", tries = 300)
    void theCircuitMeetsEveryDatasheetValue(
            @ForAll @DoubleRange(min = 0.8, max = 0.97) double currentRatio,
            @ForAll @DoubleRange(min = 0.68, max = 0.87) double voltageRatio,
            @ForAll @DoubleRange(min = -0.2, max = -0.08) double voltageCoefficient,
            @ForAll SaturationLaw law,
            @ForAll boolean twoDiodes) {
        Datasheet sheet = new Datasheet(9, 40, 9 * currentRatio, 40 * voltageRatio, 0.004, voltageCoefficient);
        DiodeModule module = DatasheetFit.fit(sheet, 60, SILICON.with(law, 1.121), twoDiodes ? 0.05 : 0);

        assertThat(module.current(0)).isCloseTo(9, withinPercentage(1e-6));
        assertThat(module.openCircuitVoltage()).isCloseTo(40, withinPercentage(1e-6));
        assertThat(module.mppVoltage()).isCloseTo(sheet.mppVoltage(), withinPercentage(1e-6));
        assertThat(module.mppCurrent()).isCloseTo(sheet.mppCurrent(), withinPercentage(1e-6));
        module.expose(1000, 299.15);
        assertThat(module.openCircuitVoltage() - 40).isCloseTo(voltageCoefficient, withinPercentage(0.2));
    }

    @Test
    void aCircuitIsRecoveredFromItsOwnDatasheet() {
        DiodeModule known = new DiodeModule(Circuit.singleDiode(72, 8, 3e-10, 1.05, 0.4, 350), SILICON);
        known.expose(1000, 297.65);
        double cool = known.openCircuitVoltage();
        known.expose(1000, 298.65);
        double coefficient = known.openCircuitVoltage() - cool;
        known.expose(1000, 298.15);
        Datasheet sheet = new Datasheet(
                known.current(0),
                known.openCircuitVoltage(),
                known.mppCurrent(),
                known.mppVoltage(),
                0.004,
                coefficient);

        DiodeModule fitted = DatasheetFit.fit(sheet, 72, SILICON, 0);

        assertThat(fitted.circuit().idealityFactor()).isCloseTo(1.05, withinPercentage(1e-6));
        assertThat(fitted.circuit().seriesResistance()).isCloseTo(0.4, withinPercentage(1e-6));
        assertThat(fitted.circuit().shuntResistance()).isCloseTo(350, withinPercentage(1e-5));
        assertThat(fitted.translation()).isEqualTo(SILICON);
    }

    @Test
    void aMaximumThatNoConcaveCurveHasIsRefused() {
        Datasheet sheet = new Datasheet(9, 40, 4, 32, 0.004, -0.12);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> DatasheetFit.fit(sheet, 60, SILICON, 0))
                .withMessageContaining("no diode circuit has its maximum at mppVoltage 32.0 V and mppCurrent 4.0 A");
    }
}
