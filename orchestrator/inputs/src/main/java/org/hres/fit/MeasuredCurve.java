package org.hres.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.hres.input.InputException;
import org.hres.models.pv.curve.IvCurve;
import org.hres.quantity.PhysicalUnit;
import org.hres.table.Heading;
import org.hres.table.Table;

/**
 * Points of an I-V curve that reach from near short circuit to past the knee.
 *
 * @param source the place that messages name
 * @param points by rising voltage
 */
public record MeasuredCurve(String source, List<Point> points) {
    /** One more than the double-diode circuit has unknowns. */
    private static final int FEWEST_POINTS = 8;

    /** In V and A, with the current positive out of the module. */
    public record Point(double voltage, double current) {}

    public MeasuredCurve {
        points = points.stream()
                .sorted(Comparator.comparingDouble(Point::voltage).thenComparingDouble(Point::current))
                .toList();
        long voltages = points.stream().mapToDouble(Point::voltage).distinct().count();
        if (voltages < FEWEST_POINTS) {
            throw new InputException(
                    source,
                    "the curve has " + voltages + " different voltages; a fit needs " + FEWEST_POINTS + " or more");
        }
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (first.current <= 0 || last.voltage <= 0) {
            throw new InputException(
                    source,
                    "the curve delivers no power; voltage and current must be positive where the lit module generates");
        }
        if (first.voltage > last.voltage / 2 || last.current > 0.7 * first.current) {
            throw new InputException(
                    source,
                    "the points must reach from below half the open-circuit voltage to where the current has fallen by at least 30 %");
        }
    }

    /** Reads columns named for voltage and current, or the two columns of a file with no header, in that order. */
    public static MeasuredCurve read(Path file) {
        Table table = Table.read(file);
        boolean bare = table.headings().size() == 2
                && table.headings().stream().allMatch(heading -> heading.text().isEmpty());
        double[] voltages = bare ? table.numbers(0) : column(table, "V", "voltage", "volts", "V", "U");
        double[] currents = bare ? table.numbers(1) : column(table, "A", "current", "amps", "I");
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            points.add(new Point(voltages[row], currents[row]));
        }
        return new MeasuredCurve(table.file(), points);
    }

    /** The current in A at the lowest voltage, which is near that at short circuit. */
    public double firstCurrent() {
        return points.get(0).current;
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    /** The model's current less the measured one, in A, at each measured voltage. */
    double[] errors(IvCurve model) {
        return points.stream()
                .mapToDouble(point -> model.current(point.voltage) - point.current)
                .toArray();
    }

    /** The root mean square in A of the error in current. */
    public double rmsError(IvCurve model) {
        double sum = 0;
        for (double error : errors(model)) {
            sum += error * error;
        }
        return Math.sqrt(sum / points.size());
    }

    /** A column in SI. Its unit stands in brackets, in a row of units, or behind the name as in {@code current_mA}. */
    private static double[] column(Table table, String siUnit, String... names) {
        OptionalInt plain = table.find(names);
        if (plain.isEmpty()) {
            for (int column = 0; column < table.headings().size(); column++) {
                String[] parts = table.headings().get(column).text().split("\\s*[_/ ]\\s*", -1);
                if (parts.length == 2
                        && parts[1].matches("(?i).?" + siUnit)
                        && List.of(names).stream().anyMatch(Heading.of(parts[0])::is)) {
                    return inSi(table, column, parts[1], siUnit);
                }
            }
        }
        int column = table.column(names);
        return inSi(table, column, table.headings().get(column).unit(), siUnit);
    }

    private static double[] inSi(Table table, int column, String symbol, String siUnit) {
        PhysicalUnit si = PhysicalUnit.parse(siUnit);
        PhysicalUnit unit;
        try {
            unit = symbol.isEmpty() || symbol.equalsIgnoreCase(siUnit) ? si : PhysicalUnit.parse(symbol);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(table.file(), table.label(column) + ": " + unknown.getMessage(), unknown);
        }
        if (!unit.isCompatible(si)) {
            throw new InputException(
                    table.file(), table.label(column) + " is " + unit.kind() + "; it must be " + si.kind());
        }
        return Arrays.stream(table.numbers(column)).map(unit::toSi).toArray();
    }
}
