package org.hres.series;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Setting;
import org.hres.table.CellGrid;
import org.hres.table.Heading;
import org.hres.table.Stamp;
import org.hres.table.Table;
import org.hres.table.TimeColumns;

/**
 * A table of inputs over time. Seconds are the run's own; dates count from the first row. Two rows at one time make a
 * jump. No cell may be missing.
 */
public final class InputTable {
    private final Table table;
    private final List<Integer> valueColumns;
    private final double[] times;

    private InputTable(Path file, Setting options) {
        Table found = Table.of(CellGrid.read(file, options.find(TableKeys.SHEET).orElse(null)));
        table = options.find(TableKeys.DECIMAL_MARK).map(found::with).orElse(found);
        TimeColumns time = TimeColumns.find(
                        table, options.find(TableKeys.TIME_COLUMN).orElse(null), options.get(TableKeys.DATE_FORMAT))
                .orElseThrow(() -> new InputException(table.file(), "there is no column \"time\"; " + table.listing()));
        valueColumns = IntStream.range(0, table.headings().size())
                .filter(column -> !time.columns().contains(column)
                        && !table.headings().get(column).text().isEmpty())
                .boxed()
                .toList();
        double origin = time.dated() ? time.stamps().get(0).instant() : 0;
        times = new double[table.rows()];
        for (int row = 0; row < times.length; row++) {
            Stamp stamp = time.stamps().get(row);
            times[row] = time.dated() ? Math.rint((stamp.instant() - origin) * 1000) / 1000 : stamp.clock();
            if (row > 0 && times[row] < times[row - 1]) {
                throw new InputException(table.place(row), "the time is earlier than in the row before");
            }
        }
    }

    public static InputTable read(Path file) {
        return new InputTable(file, Setting.absent());
    }

    /** The heading of each column but the time. A name such as {@code u[1]} is the heading's whole text. */
    public List<Heading> headings() {
        return valueColumns.stream().map(table.headings()::get).toList();
    }

    /** The time of the last row, in s. */
    public double end() {
        return times[times.length - 1];
    }

    /**
     * A column in the given unit, which it is taken to have unless its heading states another.
     *
     * @param name with or without the unit; brackets that are part of the name are not taken for one
     */
    public Signal signal(String name, PhysicalUnit unit, Interpolation interpolation) {
        int column = table.column(name);
        Heading heading = table.headings().get(column);
        boolean bracketsAreName =
                !heading.name().equals(heading.text()) && heading.text().equals(name);
        return new Samples(times, values(column, bracketsAreName ? "" : heading.unit(), unit, 1), interpolation);
    }

    static Signal signal(Setting setting, PhysicalUnit unit, double duration) {
        InputTable input = new InputTable(setting.get(TableKeys.FILE), setting);
        if (!setting.has(TableKeys.COLUMN) && input.valueColumns.size() != 1) {
            throw setting.at(TableKeys.COLUMN).error("is missing; " + input.table.listing());
        }
        int column = setting.find(TableKeys.COLUMN).map(input.table::column).orElseGet(() -> input.valueColumns.get(0));
        // The last row lasts as long as the one before it.
        double covered = 2 * input.end() - input.times[Math.max(0, input.times.length - 2)];
        if (duration > covered * (1 + 1e-9)) {
            throw new InputException(
                    input.table.file(),
                    "the file ends at " + NumberText.rounded(input.end(), 9) + " s, and the run lasts "
                            + NumberText.rounded(duration, 9) + " s; add a row for the end of the run");
        }
        String symbol = setting.find(TableKeys.UNIT)
                .orElse(input.table.headings().get(column).unit());
        return new Samples(
                input.times,
                input.values(column, symbol, unit, setting.get(TableKeys.SCALE)),
                setting.find(Profiles.INTERPOLATION).orElse(Interpolation.HOLD));
    }

    private double[] values(int column, String symbol, PhysicalUnit wanted, double scale) {
        PhysicalUnit given;
        try {
            given = symbol.isEmpty() ? wanted : PhysicalUnit.parse(symbol);
        } catch (IllegalArgumentException e) {
            throw new InputException(table.file(), "in " + table.label(column) + ", " + e.getMessage(), e);
        }
        if (!given.isCompatible(wanted)) {
            throw new InputException(
                    table.file(), table.label(column) + " is " + given.kind() + "; it needs " + wanted.kind());
        }
        double[] values = new double[table.rows()];
        for (int row = 0; row < values.length; row++) {
            String text = table.text(row, column);
            values[row] = Signals.isFlag(text)
                    ? Signals.flag(text)
                    : given.convert(scale * table.number(row, column), wanted);
        }
        return values;
    }
}
