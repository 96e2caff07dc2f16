package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-9, 0.01, 0.2499999, 0.25, 3, 800})
    void meanKeepsFullPrecisionOnBothSidesOfTheSeriesBound(double x) {
        assertThat(Decay.mean(x)).isCloseTo(-Math.expm1(-x) / x, withinPercentage(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.01, 0.2499999, 0.25, 3})
    void meanRiseMatchesItsTaylorSeriesSummedInThirtyFourDigits(double x) {
        BigDecimal term = new BigDecimal("0.5");
        BigDecimal sum = term;
        for (int n = 3; n < 60; n++) {
            term = term.multiply(new BigDecimal(-x)).divide(BigDecimal.valueOf(n), MathContext.DECIMAL128);
            sum = sum.add(term);
        }

        assertThat(Decay.meanRise(x)).isCloseTo(sum.doubleValue(), withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-15, 1e-9, 0.009})
    void timeToCoverInvertsTheExponentialHoweverSlowTheDecay(double rate) {
        assertThat(Decay.timeToCover(100, rate)).isCloseTo(-Math.log1p(-100 * rate) / rate, withinPercentage(1e-12));
    }

    @Test
    void whatLiesBeyondTheAsymptoteIsNeverCovered() {
        assertThat(Decay.timeToCover(100, 0.02)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
