package org.hres.openfast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hres.input.InputException;
import org.hres.models.numerics.TextLine;
import org.hres.openfast.DeckFile.Entry;
import org.hres.openfast.DeckFile.Line;

/** A table in a deck's file: properties along a blade or a tower, or a polar. */
final class Stations {
    private static final int MOST_ROWS = 10_000;

    private final DeckFile file;
    private final Line heading;
    private final List<Line> rows;

    private Stations(Entry count, Line heading, List<Line> rest) {
        file = count.owner();
        this.heading = heading;
        int expected = count.whole(1, MOST_ROWS);
        rows = rest.stream()
                .takeWhile(line -> !Double.isNaN(DeckFile.parse(line.words().get(0))))
                .limit(expected)
                .toList();
        if (rows.size() < expected) {
            throw count.error("is " + expected + ", but its table ends after " + rows.size() + " rows"
                    + (rows.size() < rest.size()
                            ? ", at line " + rest.get(rows.size()).number()
                            : ""));
        }
        long first = width(rows.get(0));
        for (int i = 1; i < expected; i++) {
            if (width(rows.get(i)) != first) {
                throw error(i, "the row has " + width(rows.get(i)) + " numbers, where the table's first has " + first);
            }
        }
    }

    /** The table below a count of its rows, with a line of names that has this one, and a line of units. */
    static Stations named(Entry count, String column) {
        List<Line> below = count.below();
        for (int i = 0; i + 1 < below.size(); i++) {
            if (names(below.get(i)).contains(DeckFile.normal(column))) {
                boolean hasUnits =
                        Double.isNaN(DeckFile.parse(below.get(i + 1).words().get(0)));
                return new Stations(count, below.get(i), below.subList(i + (hasUnits ? 2 : 1), below.size()));
            }
        }
        throw count.error("is not followed by a table with the column " + column);
    }

    /** The rows right below their count. */
    static Stations bare(Entry count) {
        if (count.below().isEmpty()) {
            throw count.error("is not followed by a table");
        }
        return new Stations(count, count.below().get(0), count.below());
    }

    /** Straight lines between points, and the end values beyond them. */
    static DoubleUnaryOperator line(double[] points, double[] values) {
        return x -> {
            int found = Arrays.binarySearch(points, x);
            int next = found >= 0 ? found : -found - 1;
            if (next == 0 || next == points.length) {
                return values[Math.min(next, points.length - 1)];
            }
            double share = (x - points[next - 1]) / (points[next] - points[next - 1]);
            return values[next - 1] + share * (values[next] - values[next - 1]);
        };
    }

    double[] column(String name) {
        int index = names(heading).indexOf(DeckFile.normal(name));
        if (index < 0) {
            throw file.errorAt(heading, "the table has no column " + name);
        }
        return column(index, name);
    }

    /** Counted from 0. */
    double[] column(int index, String name) {
        double[] values = new double[rows.size()];
        for (int i = 0; i < values.length; i++) {
            List<String> words = rows.get(i).words();
            if (index >= words.size()) {
                throw error(i, "the row ends before its " + name);
            }
            values[i] = DeckFile.parse(words.get(index));
            if (Double.isNaN(values[i])) {
                throw error(i, name + " is " + TextLine.quote(words.get(index)) + ", which is not a number");
            }
        }
        return values;
    }

    double[] positive(String name) {
        double[] values = column(name);
        for (int i = 0; i < values.length; i++) {
            if (values[i] <= 0) {
                throw error(i, name + " must be above zero");
            }
        }
        return values;
    }

    /** The same values, if none is below the one before. */
    double[] rising(double[] values, String name) {
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[i - 1]) {
                throw error(i, name + " must rise from row to row");
            }
        }
        return values;
    }

    /** A column that runs from 0 to 1. */
    double[] fractions(String name) {
        double[] values = rising(column(name), name);
        int last = values.length - 1;
        if (Math.abs(values[0]) > 1e-3 || (last > 0 && Math.abs(values[last] - 1) > 1e-3)) {
            throw error(values[0] == 0 ? last : 0, name + " must run from 0 to 1; check the count of rows above");
        }
        return values;
    }

    InputException error(int row, String problem) {
        return file.errorAt(rows.get(row), problem);
    }

    private static long width(Line row) {
        return row.words().stream()
                .takeWhile(word -> !Double.isNaN(DeckFile.parse(word)))
                .count();
    }

    private static List<String> names(Line line) {
        List<String> names = new ArrayList<>();
        line.words().forEach(word -> names.add(DeckFile.normal(word)));
        return names;
    }
}
