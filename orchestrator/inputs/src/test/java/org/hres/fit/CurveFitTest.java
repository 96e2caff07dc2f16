package org.hres.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hres.input.InputException;
import org.hres.models.pv.curve.Circuit;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.Reference;
import org.hres.models.pv.curve.Translation;
import org.junit.jupiter.api.Test;

class CurveFitTest {
    private static final Translation STANDARD = Translation.silicon(Reference.STANDARD, 0);
    private static final Translation AT_33_CELSIUS = Translation.silicon(new Reference(1000, 306.15), 0);

    private static MeasuredCurve sweep(DoubleUnaryOperator current, double lastVoltage) {
        return new MeasuredCurve(
                "sweep",
                IntStream.rangeClosed(0, 40)
                        .mapToDouble(i -> i * lastVoltage / 40)
                        .mapToObj(voltage -> new MeasuredCurve.Point(voltage, current.applyAsDouble(voltage)))
                        .toList());
    }

    private static MeasuredCurve rtcFrance() {
        String data = System.getenv("HRES_REFERENCE_DATA");
        assumeTrue(data != null, "HRES_REFERENCE_DATA is not set");
        return MeasuredCurve.read(Path.of(data, "pv", "rtc_france_33C.csv"));
    }

    @Test
    void publishedCircuitsOfTheRtcFranceCellGiveTheirPublishedErrors() {
        Circuit one = Circuit.singleDiode(1, 0.7608, 0.3230e-6, 1.4812, 0.0364, 53.72);
        Circuit two = new Circuit(1, 0.760781, 0.225974e-6, 1.451017, 0.03674, 55.485441, 0.749346e-6, 2);

        assertThat(rtcFrance().rmsError(new DiodeModule(one, AT_33_CELSIUS))).isCloseTo(7.776e-4, within(5e-8));
        assertThat(rtcFrance().rmsError(new DiodeModule(two, AT_33_CELSIUS))).isCloseTo(7.576e-4, within(5e-8));
    }

    @Test
    void fitsToTheRtcFranceCellBeatThePublishedOnes() {
        MeasuredCurve curve = rtcFrance();

        assertThat(curve.rmsError(CurveFit.fit(curve, 1, AT_33_CELSIUS, false))).isLessThan(7.776e-4);
        assertThat(curve.rmsError(CurveFit.fit(curve, 1, AT_33_CELSIUS, true))).isLessThan(7.576e-4);
    }

    @Property(seed = "7", tries = 40)
    void aCircuitIsRecoveredFromItsOwnCurve(
            @ForAll @IntRange(min = 1, max = 144) int cells,
            @ForAll @DoubleRange(min = 0.05, max = 12) double photocurrent,
            @ForAll @DoubleRange(min = 0.9, max = 2.2) double ideality,
            @ForAll @DoubleRange(max = 0.15) double seriesShare,
            @ForAll @DoubleRange(max = 0.1) double shuntShare) {
        double resistance = 0.65 * cells / photocurrent;
        double saturation = photocurrent * Math.exp(-0.65 / (ideality * 0.0257));
        DiodeModule known = new DiodeModule(
                Circuit.singleDiode(
                        cells, photocurrent, saturation, ideality, seriesShare * resistance, resistance / shuntShare),
                STANDARD);
        MeasuredCurve curve = sweep(known::current, known.openCircuitVoltage());

        DiodeModule fitted = CurveFit.fit(curve, cells, STANDARD, false);

        assertThat(curve.rmsError(fitted)).isLessThan(1e-5 * photocurrent);
        assertThat(fitted.circuit().idealityFactor()).isCloseTo(ideality, within(1e-3));
    }

    @Test
    void twoDiodesAreToldApart() {
        DiodeModule known = new DiodeModule(new Circuit(60, 9, 1e-10, 1.05, 0.3, 500, 4e-6, 1.9), STANDARD);

        Circuit fitted = CurveFit.fit(sweep(known::current, known.openCircuitVoltage()), 60, STANDARD, true)
                .circuit();

        assertThat(fitted.idealityFactor()).isCloseTo(1.05, within(0.01));
        assertThat(fitted.idealityFactor2()).isCloseTo(1.9, within(0.05));
    }

    @Test
    void theSteppedCurveOfAShadedModuleIsRefused() {
        MeasuredCurve stepped = sweep(voltage -> voltage < 15 ? 8 : Math.min(3, 36 - voltage), 36);

        assertThatThrownBy(() -> CurveFit.fit(stepped, 60, STANDARD, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is the module shaded");
    }

    @Test
    void aSweepThatStopsBeforeTheKneeOrHasTheWrongSignIsRefused() {
        assertThatThrownBy(() -> sweep(voltage -> 8 - voltage / 300, 25))
                .hasMessageContaining("fallen by at least 30 %");
        assertThatThrownBy(() -> sweep(voltage -> voltage / 4 - 8, 36)).hasMessageContaining("delivers no power");
    }
}
