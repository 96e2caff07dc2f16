package org.hres.weather.formats;

import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.table.Table;

/** A meter's register, whose readings are the energy so far, and not that of each row. */
final class Register {
    private static final String NAMES = "(?i).*(reading|register|cumul|accumul|z.{1,2}hlerstand|\\bindex).*";

    /** A load rises for so many rows only if it is a register. */
    private static final int LONG_RISE = 48;

    /** Nor does it begin at so many times its rise from row to row, and rise at every one. */
    private static final double HIGH_START = 100;

    private Register() {}

    /** Whether a column of load is one. Takes the table's rows in order of time. */
    static boolean isOne(Table table, MeasureColumn column, int[] rows) {
        if (column.measure() != Measure.LOAD || !column.unit().matches("(?i)[kmg]?(wh|j)")) {
            return false;
        }
        int index = column.parts().get(0);
        int[] known =
                IntStream.of(rows).filter(row -> table.isNumber(row, index)).toArray();
        double[] values =
                IntStream.of(known).mapToDouble(row -> table.number(row, index)).toArray();
        int count = values.length;
        long rises =
                IntStream.range(1, count).filter(i -> values[i] > values[i - 1]).count();
        int[] falls =
                IntStream.range(1, count).filter(i -> values[i] < values[i - 1]).toArray();
        if (rises == 0) {
            return false;
        }
        boolean isNamed = table.headings().get(index).text().matches(NAMES);
        boolean looksSo = rises >= LONG_RISE && rises > 20L * falls.length;
        if (falls.length > 0 && (looksSo || (isNamed && rises > 3L * falls.length))) {
            throw new InputException(
                    table.place(known[falls[0]]),
                    table.label(index)
                            + " rises like a meter's register, but falls here; mend the reading, or give the energy of each row");
        }
        return falls.length == 0
                && (isNamed
                        || looksSo
                        || (rises == count - 1
                                && count > 3
                                && values[0] > HIGH_START * (values[count - 1] - values[0]) / (count - 1)));
    }

    /** Turns each reading into the energy up to the next. The last has none. */
    static void difference(double[] readings) {
        for (int i = 0; i < readings.length; i++) {
            readings[i] = i + 1 < readings.length ? readings[i + 1] - readings[i] : Double.NaN;
        }
    }
}
