package org.hres.models.wind.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerCurveParserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "windSpeed,power\n3,0\n7.5,400500\n12,1500000",
                "Wind Speed [m/s],Power [kW],Cp [-]\r\n3,-4.9,0\r\n7.5,400.5,0.4\r\n12,1500,0.3\r\n,,note\r\n,,\r\n",
                "Wind turbine X, power at sea level\r2.5 MW class\r\rWIND SPEED (M/S),POWER (KW)\r3,0\r7.5,400.5\r12,1500",
                "sep=;\n;;\n;Power [kW];Wind speed [m/s]\n;0;3\n\n; 400,5 ; 7,5\n;1.500;12",
                "v\tP\tPower coefficient\nm/s\tMW\t-\n3\t0\t0\n# measured\n7.5\t0.4005\t0.4\n12\t1.5\t0.3",
                "\"wind_speed_kmh\",\"power_kW\"\n\"10.8\",\"0\"\n\"27\",\"400.5\"\n\"43.2\",\"1,500\"",
                "Wind [m/s];Rotor speed [rpm];Electrical power [kW]\n3;7;0\n7,5;9;4,005E+02\n12;12;1\u00a0500"
            })
    void readsACurveHoweverItWasSaved(String text) {
        PowerCurve curve = PowerCurveParser.parse(text, 5e6);
        assertThat(curve.power(2)).isZero();
        assertThat(curve.power(3)).isCloseTo(0, within(1e-6));
        assertThat(curve.power(7.5)).isCloseTo(400_500, within(1e-6));
        assertThat(curve.power(20)).isCloseTo(1.5e6, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3,0~4,10 | no header",
                "v,P [kW]~#N/A,0~4,9~5,20 | line 2: wind speed is \"#N/A\"",
                "v,P [kW]~3,0~~4,n/a | line 4: power is \"n/a\"",
                "v,P [kW]~3,0~4,~5,9 | line 3: power is missing",
                "v,P [kW]~3,0~5,9~4,7 | line 4: wind speed is \"4\"",
                "v,P [kW]~3,0,0~4,5,10,2 | line 2: more cells than the header",
                "v;P [kW]~3;0~12;1,500 | line 3: power is \"1,500\", where the mark may be decimal or group thousands",
                "v;P [kW]~3,5;0~12;1.5 | line 3: power is \"1.5\"; it must be a number, with the same decimal mark",
                "v,P [kWh]~3,0~4,9 | line 1: power is in \"kWh\"",
                "v,P~3,0~12,1500 | line 1: power has no unit",
                "v,Power A [kW],Power B [kW]~3,0,0~4,9,8 | line 1: both",
                "v,P [kW]~3,1 | line 2: a power curve needs at least two rows",
                "v,P [kW]~3,0~4,1e999 | line 3: power is \"1e999\""
            })
    void malformedCurveIsRefusedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> PowerCurveParser.parse(lines.replace("~", "\r\n"), 5e6))
                .hasMessageContaining(message);
    }

    @Property(tries = 1000, seed = "4")
    void anyRowsGiveASoundCurveOrAPlainRefusal(
            @ForAll @StringLength(max = 16) @Chars({'1', '2', '0', ',', ';', '.', '\n', '-', 'e', '"', ' '})
                    String rows) {
        try {
            assertThat(PowerCurveParser.parse("v;P [kW]\n0;1\n" + rows, 1).power(1.5))
                    .isFinite()
                    .isNotNegative();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal)
                    .isExactlyInstanceOf(IllegalArgumentException.class)
                    .hasMessageStartingWith("line ");
        }
    }
}
