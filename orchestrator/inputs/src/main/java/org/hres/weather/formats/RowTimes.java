package org.hres.weather.formats;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

    /** Whether each row is a calendar month. */
    final boolean monthly;

    /** The table's rows in order of time. */
    int[] rows;
    /** The start of each, in s on the file's clock. */
    double[] starts;

    private final Table table;

    /** A signal may jump, by two rows at one time. */
    RowTimes(Layout layout, Setting setting, boolean mayJump) {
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
        long rises = IntStream.range(1, count)
                .filter(row -> stamps.get(row).clock() > stamps.get(row - 1).clock())
                .count();
        ZoneId zone = !dated
                ? null
                : layout.zone != null
                        ? layout.zone
                        : found.flatMap(time -> time.zone(table)).orElse(null);
        rows = IntStream.range(0, count)
                .map(i -> falls > rises ? count - 1 - i : i)
                .filter(row -> !(Clock.isSkipped(stamps.get(row), zone) && isBlank(row)))
                .toArray();
        offset = dated ? Clock.offset(stamps.get(rows[0]), zone) : null;
        starts = Clock.steady(table, stamps, rows, zone);
        step = usualStep(mayJump && !dated);

        FileKeys.Marks marks = setting.find(FileKeys.STAMPS).orElse(layout.marks);
        if (marks == null && found.isPresent() && found.get().areIntervals(table)) {
            marks = FileKeys.Marks.START;
        } else if (marks == null && found.isPresent() && found.get().markEnds(table)) {
            marks = FileKeys.Marks.END;
        }
        marked = marks != null || layout.snapshots;
        monthly = dated && step >= 28 * Clock.DAY - 3600 && step <= 31 * Clock.DAY && fallOnMonths(stamps);
        lead = monthly ? 0 : lead(marks, layout.snapshots);
        boolean ending = marks == FileKeys.Marks.END;
        Arrays.setAll(starts, i -> monthly ? monthStart(starts[i], stamps.get(rows[i]), ending) : starts[i] - lead);

        typical = setting.find(FileKeys.TYPICAL_YEAR)
                        .orElse(layout.typical
                                || found.filter(TimeColumns::isYearless).isPresent()
                                || joinsYears())
                && dated;
        if (typical) {
            foldIntoOneYear();
        }
        requireOrder(setting.name(), layout.corners || mayJump);
    }

    /** The row that some exports keep for the hour that daylight saving skips. */
    private boolean isBlank(int row) {
        return IntStream.range(0, table.headings().size())
                .noneMatch(column -> !columns.contains(column) && table.isNumber(row, column));
    }

    /** Whether all stamps are on a first day of a month, or all on a last one. */
    private static boolean fallOnMonths(List<Stamp> stamps) {
        return IntStream.of(0, 1)
                .anyMatch(days -> stamps.stream()
                        .allMatch(stamp ->
                                Clock.dateTime(stamp.clock()).plusDays(days).getDayOfMonth() == 1));
    }

    /** A month's last day stands for that month, and so does the next one's first if stamps mark ends. */
    private static double monthStart(double time, Stamp stamp, boolean ending) {
        LocalDateTime written = Clock.dateTime(stamp.clock());
        LocalDateTime first = written.getDayOfMonth() > 1
                ? written.toLocalDate().withDayOfMonth(1).atStartOfDay()
                : written.minusMonths(ending ? 1 : 0);
        return time + (Clock.seconds(first) - stamp.clock());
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

    private double usualStep(boolean mayBeNone) {
        double[] steps = IntStream.range(1, starts.length)
                .mapToDouble(i -> starts[i] - starts[i - 1])
                .filter(difference -> difference > 0)
                .sorted()
                .toArray();
        if (steps.length == 0 && mayBeNone) {
            return 0;
        }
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

    /** Dated rows at one time are no jump if they are many, of two series, or in the night when clocks go back. */
    private boolean isJump(int i) {
        return !dated
                || !(Clock.mayChangeAt(starts[i])
                        || (i > 1 && starts[i - 2] == starts[i])
                        || seriesColumn(i).isPresent());
    }

    /** A column of text that tells a row from the one before it. */
    private OptionalInt seriesColumn(int i) {
        return IntStream.range(0, table.headings().size())
                .filter(column ->
                        !columns.contains(column) && table.text(rows[i], column).matches("(?i)(?!true|false)\\p{L}.*"))
                .filter(column -> !table.text(rows[i], column).equals(table.text(rows[i - 1], column)))
                .findFirst();
    }

    private void requireOrder(String section, boolean mayCoincide) {
        for (int i = 1; i < starts.length; i++) {
            if (starts[i] < starts[i - 1] || (starts[i] == starts[i - 1] && !(mayCoincide && isJump(i)))) {
                String hint = "";
                OptionalInt series = seriesColumn(i);
                if (series.isPresent()) {
                    hint = "; the file holds several series, so choose one with " + section + ".where, such as {"
                            + table.headings().get(series.getAsInt()).text() + ": "
                            + table.text(rows[i], series.getAsInt()) + "}";
                } else if (typical) {
                    hint = "; a typical year holds each day once; if the file's years are real, set " + section
                            + ".typicalYear to false";
                } else if (offset != null && Clock.mayChangeAt(starts[i])) {
                    hint = "; if the file's clock ignores daylight saving, set " + section
                            + ".timeZone to an offset such as +01:00";
                } else if (dated && starts[i - 1] - starts[i] < 3600) {
                    hint = "; if the hour is repeated because the clocks changed, set " + section
                            + ".timeZone to a zone such as Europe/Berlin";
                }
                throw new InputException(
                        table.place(rows[i]), "the time is not later than in line " + table.line(rows[i - 1]) + hint);
            }
        }
    }
}
