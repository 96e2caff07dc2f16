package org.hres.models.wind.rotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ThrustTest {
    private static final Rotor WHOLE = new Rotor(63, PowerCoefficientTable.parse(Nrel5mwRotor.TABLE), 0);
    private static final Rotor AT_ONE_POINT = WHOLE.forOnePoint();

    /** The same table, as far as 30°. */
    private static final Rotor CUT = new Rotor(
            63,
            PowerCoefficientTable.parse(Nrel5mwRotor.TABLE
                    .lines()
                    .map(line -> List.of(line.split(" ", -1)))
                    .map(words -> String.join(" ", words.size() == 56 ? words.subList(0, 36) : words))
                    .collect(Collectors.joining("\n"))),
            0);

    private static final Rotor FORMULA = new Rotor(63, new HeierFormula(0.5176, 116, 0.4, 5, 21, 0.0068), 0);

    @Property(seed = "5", tries = 300)
    void aRotorForOnePointGivesTheSameTorque(
            @ForAll @DoubleRange(min = -1, max = 25) double ratio,
            @ForAll @DoubleRange(min = -0.2, max = 1.6) double pitch) {
        assertThat(AT_ONE_POINT.torqueCoefficient(ratio, pitch))
                .isCloseTo(WHOLE.torqueCoefficient(ratio, pitch), within(1e-9));
    }

    @Property(seed = "6", tries = 300)
    void thrustIsContinuousAndVanishesInACalm(
            @ForAll @DoubleRange(min = -1, max = 25) double ratio,
            @ForAll @DoubleRange(min = -0.2, max = 1.6) double pitch) {
        for (Rotor rotor : List.of(WHOLE, CUT, FORMULA)) {
            assertThat(thrust(rotor, ratio + 1e-7, pitch + 1e-7))
                    .isCloseTo(thrust(rotor, ratio - 1e-7, pitch - 1e-7), within(1e-4));
            assertThat(rotor.thrust(ratio / 20, pitch, 0, 1.225)).isCloseTo(0, within(0.0));
        }
    }

    /** Along a stop from 18 m/s, where the rotor slows as its blades turn. */
    @Test
    void aTableThatEndsAtThirtyDegreesGoesOnNearlyAsTheBladesDo() {
        for (double[] point : new double[][] {{4, 35}, {3, 45}, {2, 60}, {1, 75}, {0.5, 90}}) {
            double pitch = Math.toRadians(point[1]);
            assertThat(thrust(CUT, point[0], pitch)).isCloseTo(thrust(WHOLE, point[0], pitch), within(0.06));
        }
    }

    @Test
    void withNoDataTheBestPointSlowsTheWindByAQuarter() {
        assertThat(thrust(FORMULA, FORMULA.bestRatio(), 0)).isCloseTo(4 * 0.25 * 0.75, within(1e-9));
    }

    @Test
    void faultyThrustCoefficientsLeaveThePowerCoefficientsReadable() {
        PowerCoefficientTable table = PowerCoefficientTable.parse(Nrel5mwRotor.TABLE + "1 2 3\n");
        assertThat(table.thrustFault()).contains("the thrust coefficients end after 34 rows");
        assertThat(new Rotor(63, table, 0).hasThrustData()).isFalse();
    }

    private static double thrust(Rotor rotor, double ratio, double pitch) {
        return rotor.thrustCoefficient(ratio, pitch, rotor.torqueCoefficient(ratio, pitch));
    }
}
