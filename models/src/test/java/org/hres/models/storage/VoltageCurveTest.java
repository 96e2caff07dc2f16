package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoltageCurveTest {
    private static final VoltageCurve BENT = new VoltageCurve(2, 3, 3, 3.4, 4.2);

    @ParameterizedTest
    @CsvSource({"0, 2, 0", "0.125, 2.5, 0.28125", "0.5, 3, 1.375", "0.875, 3.8, 2.625", "1, 4.2, 3.125"})
    void voltageRunsInStraightLinesAndEnergyIsTheAreaBelowThem(double stateOfCharge, double voltage, double area) {
        assertThat(BENT.voltage(stateOfCharge)).isCloseTo(voltage, within(1e-14));
        assertThat(BENT.integral(stateOfCharge)).isCloseTo(area, within(1e-14));
    }

    @Test
    void slopeAtABendIsThatOfTheSegmentAhead() {
        assertThat(BENT.slope(BENT.segment(0.25, false))).isEqualTo(4);
        assertThat(BENT.slope(BENT.segment(0.25, true))).isZero();
    }
}
