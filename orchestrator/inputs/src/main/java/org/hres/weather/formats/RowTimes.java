package org.hres.weather.formats;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.series.TableKeys;
import org.hres.settings.Setting;
import org.hres.table.DateFormat;
import org.hres.table.Stamp;
import org.hres.table.Table;
import org.hres.table.TimeColumns;
import org.jspecify.annotations.Nullable;

/** When each row of a file begins: in order, on one clock, and for a typical year within one year. */
final class RowTimes {
    /** The year that typical years are put in. It has no leap day. */
    static final int TYPICAL_YEAR = 1990;

    final boolean dated;
    final boolean typical;
    final @Nullable ZoneOffset offset;
    /** The table's columns that hold the time. */
    final List<Integer> columns;
    /** The usual time from row to row, in s. */
    final double step;
    /** Seconds from the start of a row's interval to its stamp. */
    final double lead;
    /** Whether the file or the user says how stamps relate to intervals. */
    final boolean marked;

    /** The table's rows in order of time. */
    int[] rows;
    /** The start of each, in s on the file's clock. */
    double[] starts;

    private final Table table;

    RowTimes(Layout layout, Setting setting) {
        table = layout.table;
        DateFormat format = setting.has(TableKeys.DATE_FORMAT) ? setting.get(TableKeys.DATE_FORMAT) : layout.dateFormat;
        Optional<TimeColumns> found = setting.has(FileKeys.INTERVAL)
                ? Optional.empty()
                : TimeColumns.find(table, setting.find(TableKeys.TIME_COLUMN).orElse(null), format);
        List<Stamp> stated = layout.stamps.apply(found.map(TimeColumns::stamps).orElse(List.of()));
        List<Stamp> stamps = stated.isEmpty() ? counted(setting) : stated;
        dated = found.map(TimeColumns::dated).orElse(!stated.isEmpty());
        columns = found.map(TimeColumns::columns).orElse(List.of());

        int count = stamps.size();
        long falls = IntStream.range(1, count)
                .filter(row -> stamps.get(row).clock() < stamps.get(row - 1).clock())
                .count();
        rows = IntStream.range(0, count)
                .map(i -> 2 * falls > count - 1 ? count - 1 - i : i)
                .toArray();
        offset = dated ? Clock.offset(stamps.get(rows[0]), layout.zone) : null;
        starts = Clock.steady(table, stamps, rows, dated ? layout.zone : null);
        step = usualStep();

        FileKeys.Marks marks = setting.find(FileKeys.STAMPS).orElse(layout.marks);
        if (marks == null && found.isPresent() && found.get().markEnds(table)) {
            marks = FileKeys.Marks.END;
        }
        marked = marks != null || layout.snapshots;
        lead = lead(marks, layout.snapshots);
        Arrays.setAll(starts, i -> starts[i] - lead);

        typical = setting.find(FileKeys.TYPICAL_YEAR).orElse(layout.typical || joinsYears()) && dated;
        if (typical) {
            foldIntoOneYear();
        }
        requireOrder(setting.name(), layout.corners);
    }

    private List<Stamp> counted(Setting setting) {
        double interval = setting.find(FileKeys.INTERVAL)
                .orElseThrow(() -> new InputException(
                        table.file(),
                        "no column of times is recognised; " + table.listing() + "; set " + setting.name()
                                + ".timeColumn, or " + setting.name() + ".interval if there is none"));
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Stamp(row * interval, null))
                .toList();
    }

    private double usualStep() {
        double[] steps = IntStream.range(1, starts.length)
                .mapToDouble(i -> starts[i] - starts[i - 1])
                .filter(difference -> difference > 0)
                .sorted()
                .toArray();
        if (steps.length == 0) {
            throw new InputException(table.file(), "the file needs at least two rows at different times");
        }
        double median = steps[(steps.length - 1) / 2];
        return dated ? Math.max(Math.rint(median * 1000), 1) / 1000 : median;
    }

    private double lead(FileKeys.@Nullable Marks marks, boolean snapshots) {
        if (marks == null) {
            return snapshots ? starts[0] - Math.floor(starts[0] / step) * step : 0;
        }
        return switch (marks) {
            case START -> 0;
            case MIDDLE -> step / 2;
            case END -> step;
        };
    }

    /** Whether the year changes somewhere while the day and hour run on. */
    private boolean joinsYears() {
        return dated
                && IntStream.range(1, starts.length)
                        .anyMatch(i -> Math.abs(starts[i] - starts[i - 1]) > 300 * Clock.DAY
                                && folded(starts[i]) - folded(starts[i - 1]) == step);
    }

    private static double folded(double clock) {
        return Clock.seconds(Clock.dateTime(clock).withYear(TYPICAL_YEAR));
    }

    private void foldIntoOneYear() {
        double[] folded = Arrays.stream(starts).map(RowTimes::folded).toArray();
        int[] order = IntStream.range(0, starts.length)
                .filter(i -> !isLeapDay(Clock.dateTime(starts[i])))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> folded[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (order.length == 0) {
            throw new InputException(table.file(), "a typical year has no 29 February, and the file has no other day");
        }
        rows = Arrays.stream(order).map(i -> rows[i]).toArray();
        starts = Arrays.stream(order).mapToDouble(i -> folded[i]).toArray();
    }

    static boolean isLeapDay(LocalDateTime time) {
        return time.getMonthValue() == 2 && time.getDayOfMonth() == 29;
    }

    private void requireOrder(String section, boolean mayCoincide) {
        for (int i = 1; i < starts.length; i++) {
            if (starts[i] < starts[i - 1] || (starts[i] == starts[i - 1] && !mayCoincide)) {
                String hint = "";
                if (typical) {
                    hint = "; a typical year holds each day once";
                } else if (dated && starts[i - 1] - starts[i] < 3600) {
                    hint = "; if the clocks changed here, set " + section + ".timeZone to a zone such as Europe/Berlin";
                }
                throw new InputException(
                        table.place(rows[i]), "the time is not later than in line " + table.line(rows[i - 1]) + hint);
            }
        }
    }
}
