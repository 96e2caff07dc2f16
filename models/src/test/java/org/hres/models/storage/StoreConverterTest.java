package org.hres.models.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreConverterTest {
    /** With η = 0.8 and L = 100 W, the loss L |P| / (|P| + L) is 20 W at 25 W, 50 W at 100 W and 90 W at 900 W. */
    @ParameterizedTest
    @CsvSource({"900, 1237.5", "100, 187.5", "25, 56.25", "1e-12, 2.5e-12", "-25, -4", "-100, -40", "-900, -648"})
    void bothSidesDifferByThePartLoadLossAndTheEfficiency(double gridPower, double storePower) {
        Converter converter = new Converter(1e3, 1e3, 0.8, 100, 0);

        assertThat(converter.storeSide(gridPower)).isCloseTo(storePower, withinPercentage(1e-11));
        assertThat(converter.gridSide(storePower)).isCloseTo(gridPower, withinPercentage(1e-11));
    }
}
