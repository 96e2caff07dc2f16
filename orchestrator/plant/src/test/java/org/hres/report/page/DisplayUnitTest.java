package org.hres.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5.4e9     | Wh   | 1,500 kWh
            3.6e13    | Wh   | 10 GWh
            -800e3    | W    | -800 kW
            0         | W    | 0 W
            4.18e6    | N.m  | 4.18 MN·m
            1.2671    | rpm  | 12.1 rpm
            298.15    | degC | 25 °C
            0.123456  | %    | 12.35 %
            1234567   | EUR  | 1,234,567 EUR
            NaN       | ''   | –
            """)
    void siValuesAreShownInTheUnitsThatPeopleUse(double value, String unit, String text) {
        assertThat(DisplayUnit.text(value, unit)).isEqualTo(text);
    }
}
