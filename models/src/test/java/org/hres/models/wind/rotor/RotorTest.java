package org.hres.models.wind.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RotorTest {
    private static final String TABLE = """
            # Pitch angle vector, 3 entries
            0 10 20
            # TSR vector
            3 6 9
            # Wind speed vector
            11.4

            # Power coefficient

            0.10 0.15  0.16
            0.45 0.20 -0.30
            0.40 -0.1 -1.30

            # Thrust coefficient
            1 1 1
            """;

    private static final List<Rotor> ROTORS = List.of(
            new Rotor(63, new HeierFormula(0.5176, 116, 0.4, 5, 21, 0.0068), 0),
            new Rotor(63, new HeierFormula(0.5, 116, 0.4, 5, 21, 0), 0),
            new Rotor(63, PowerCoefficientTable.parse(TABLE), 0));

    @ParameterizedTest
    @CsvSource({"0.5176, 21, 0.0068, 8.1001, 0.48001", "0.5, 21, 0, 7.9540, 0.41096", "0.22, 12.5, 0, 6.3250, 0.43821"})
    void findsTheBestPointOfHeiersFormula(double c1, double c5, double c6, double ratio, double coefficient) {
        Rotor rotor = new Rotor(63, new HeierFormula(c1, 116, 0.4, 5, c5, c6), 0);
        assertThat(rotor.bestRatio()).isCloseTo(ratio, within(1e-4));
        assertThat(rotor.bestPowerCoefficient()).isCloseTo(coefficient, within(1e-5));
    }

    @Property(tries = 500, seed = "3")
    void torqueIsContinuousAndWithinTheBetzLimitEverywhere(
            @ForAll @DoubleRange(min = -2, max = 40) double ratio,
            @ForAll @DoubleRange(min = -0.1, max = 1.6) double pitch) {
        for (Rotor rotor : ROTORS) {
            double coefficient = rotor.torqueCoefficient(ratio, pitch);
            assertThat(coefficient * ratio).isLessThanOrEqualTo(16.0 / 27 + 1e-15);
            assertThat(rotor.torqueCoefficient(ratio - 1e-8, pitch + 1e-8)).isCloseTo(coefficient, within(1e-5));
        }
    }

    @Test
    void startsFromRestBrakesWhenFeatheredOrRacingAndFeelsNothingInACalm() {
        for (Rotor rotor : ROTORS) {
            assertThat(rotor.torque(0, 0, 5, 1.225)).isPositive();
            assertThat(rotor.torque(0, Rotor.FEATHERED, 30, 1.225)).isPositive();
            assertThat(rotor.torque(0.05, Rotor.FEATHERED, 30, 1.225)).isNegative();
            assertThat(rotor.torque(1.2, 0, 1, 1.225)).isNegative();
            assertThat(rotor.torque(1.2, 0, 0, 1.225)).isZero();
        }
    }

    @Test
    void tablePassesThroughItsPointsWithAnyLineEnd() {
        assertThat(PowerCoefficientTable.parse(TABLE.replace('\n', '\r')).at(6, Math.toRadians(10)))
                .isCloseTo(0.2, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "0.45 0.20, 0.45, 'line 11: 2 power coefficients, but there are 3'",
        "0.45, 45, line 11: a power coefficient of 45.0 is above the Betz limit",
        "0.45, NaN, line 11: \"NaN\" is not a number",
        "3 6 9, 3 9 6, line 4: there must be two or more tip-speed ratios",
        "3 6 9, 3 6 9 12, line 12: the power coefficients end after 3 rows",
        "# TSR, # Ratio, # TSR"
    })
    void malformedTableIsRefusedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> PowerCoefficientTable.parse(TABLE.replace(good, bad)))
                .hasMessageContaining(message);
    }
}
