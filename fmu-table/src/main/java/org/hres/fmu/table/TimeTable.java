package org.hres.fmu.table;

import java.util.Arrays;
import java.util.List;
import org.hres.models.numerics.TextLine;

/** Values at rising times in s. The first value also holds before its time, and the last one for ever. */
public final class TimeTable {
    /** The first line of a table, which may be left out. */
    public static final String HEADER = "time,value";

    /** Zero at all times. */
    static final TimeTable ZERO = parse("0,0");

    private double[] times = new double[16];
    private double[] values = new double[16];
    private int rows;

    private TimeTable() {}

    /**
     * Reads lines of a time and a value.
     *
     * @throws IllegalArgumentException with the line and the cause
     */
    public static TimeTable parse(String text) {
        TimeTable table = new TimeTable();
        // Line by line, since a list of a million lines would not fit the FMU's heap.
        int start = 0;
        int number = 1;
        for (int i = 0; i <= text.length(); i++) {
            char letter = i < text.length() ? text.charAt(i) : '\n';
            if (letter == '\n' || letter == '\r') {
                table.add(new TextLine(number, text.substring(start, i)));
                number += letter == '\r' && text.startsWith("\n", i + 1) ? 0 : 1;
                start = i + 1;
            }
        }
        if (table.rows == 0) {
            throw new IllegalArgumentException("the table has no rows");
        }
        return table;
    }

    private void add(TextLine line) {
        List<String> cells = line.cells(",;\t");
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (line.isComment() || cells.isEmpty()) {
            return;
        }
        if (rows == 0 && TextLine.lowerCase(String.join(",", cells)).equals(HEADER)) {
            return;
        }
        double time = TextLine.parseNumber(cells.get(0));
        double value = cells.size() == 2 ? TextLine.parseNumber(cells.get(1)) : Double.NaN;
        if (Double.isNaN(time) || Double.isNaN(value)) {
            throw line.refusal(TextLine.quote(line.text()) + " is neither the header " + HEADER
                    + " nor a time in s and a value, with decimal points");
        }
        if (rows > 0 && time <= times[rows - 1]) {
            throw line.refusal("the time " + cells.get(0) + " is not after the one before");
        }
        if (rows == times.length) {
            times = Arrays.copyOf(times, 2 * rows);
            values = Arrays.copyOf(values, 2 * rows);
        }
        times[rows] = time;
        values[rows] = value;
        rows++;
    }

    public int rows() {
        return rows;
    }

    public double time(int row) {
        return times[row];
    }

    public double value(int row) {
        return values[row];
    }

    /**
     * The time in s by which a sampled series, of ten evenly spaced rows or more, has run out: two intervals after its
     * last row. Any other table is meant to hold for ever.
     */
    double end() {
        double interval = (times[rows - 1] - times[0]) / (rows - 1);
        boolean sampled = rows >= 10;
        for (int row = 1; row < rows && sampled; row++) {
            sampled = Math.abs(times[row] - times[row - 1] - interval) < interval / 100;
        }
        return sampled ? times[rows - 1] + 2 * interval : Double.POSITIVE_INFINITY;
    }

    /** How many rows have begun by a time. */
    public int rowsUntil(double time) {
        int low = 0;
        int high = rows;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
