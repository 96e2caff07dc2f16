package org.hres.openfast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hres.models.wind.elements.BladeElementMomentum;
import org.hres.models.wind.elements.BladeElementMomentum.Coefficients;

/** A rotor's Cp, Ct and Cq from standstill to runaway and up to feather, in the text format of ROSCO. */
final class RotorTable {
    /** Closest where a rotor produces. */
    private static final double[] RATIOS =
            DoubleStream.concat(steps(0.5, 13, 0.5), steps(14, 20, 1)).toArray();

    /** In degrees. */
    private static final double[] PITCHES =
            DoubleStream.concat(steps(-5, 30, 1), steps(33, 90, 3)).toArray();

    private static final int DIGITS = 5;

    private RotorTable() {}

    static String text(BladeElementMomentum rotor) {
        Coefficients[][] rows = Arrays.stream(RATIOS)
                .parallel()
                .mapToObj(ratio -> Arrays.stream(PITCHES)
                        .mapToObj(pitch -> rotor.at(ratio, Math.toRadians(pitch)))
                        .toArray(Coefficients[]::new))
                .toArray(Coefficients[][]::new);
        // ROSCO's own reader counts on these blank lines, and on the line for the wind.
        return "# Rotor performance, written by hres turbine\n"
                + "# Blade-element momentum with cone and tilt, on the area of the tip radius\n\n"
                + "# Pitch angle vector, " + PITCHES.length + " entries, for the columns (deg)\n"
                + row(Arrays.stream(PITCHES))
                + "# TSR vector, " + RATIOS.length + " entries, for the rows (-)\n"
                + row(Arrays.stream(RATIOS))
                + "# Wind speed vector, on which nothing here depends (m/s)\n10\n"
                + section("Power", rows, (at, ratio) -> at.torque() * ratio)
                + section("Thrust", rows, (at, ratio) -> at.thrust())
                + section("Torque", rows, (at, ratio) -> at.torque());
    }

    private static String section(String name, Coefficients[][] rows, ToDoubleBiFunction<Coefficients, Double> value) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> row(Arrays.stream(rows[i]).mapToDouble(at -> value.applyAsDouble(at, RATIOS[i]))))
                .collect(Collectors.joining("", "\n# " + name + " coefficient\n\n", "\n"));
    }

    private static String row(DoubleStream values) {
        return values.mapToObj(RotorTable::number).collect(Collectors.joining(" ", "", "\n"));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS))
                .setScale(DIGITS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static DoubleStream steps(double from, double to, double step) {
        return DoubleStream.iterate(from, value -> value <= to, value -> value + step);
    }
}
