package org.hres.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The time of each row, as written: in one column, in a date and a time column, or as year, month, day and hour.
 * Without a column of years, the year is {@link #NO_YEAR}.
 *
 * @param dated false if the stamps are seconds from some start, with no date
 * @param columns the columns that were used
 */
public record TimeColumns(List<Stamp> stamps, boolean dated, List<Integer> columns) {
    /** A leap year, so that any day fits. */
    private static final int NO_YEAR = 1904;

    private static final double DAY = 86_400;
    /** 1 January 1970 as a spreadsheet's serial number. */
    private static final double SERIAL_OF_1970 = 25_569;

    private static final Map<String, Double> SECONDS_PER = Map.of(
            "ms", 1e-3, "s", 1.0, "sec", 1.0, "second", 1.0, "min", 60.0, "minute", 60.0, "h", 3600.0, "hr", 3600.0,
            "hour", 3600.0, "d", DAY);

    /**
     * Finds and reads the time; empty if the table has none.
     *
     * @param name the time column, or null to recognise it
     */
    public static Optional<TimeColumns> find(Table table, @Nullable String name, DateFormat format) {
        if (name != null) {
            return Optional.of(read(table, table.column(name), format));
        }
        OptionalInt dates = first(table, cell -> Stamp.isDate(cell) && !Cells.isNumber(cell.replace('.', '/')));
        OptionalInt named = table.find("time", "timestamp", "datetime", "date", "dttm", "t");
        if (dates.isPresent()) {
            boolean namedIsDate = named.isPresent() && Stamp.isDate(table.text(0, named.getAsInt()));
            return Optional.of(read(table, (namedIsDate ? named : dates).getAsInt(), format));
        }
        OptionalInt year = table.find("year", "yr", "yyyy");
        boolean hasDays = table.find("doy", "dayofyear").isPresent()
                || (table.find("day", "dy", "dd").isPresent()
                        && (year.isPresent()
                                || table.find("month", "mo", "mon", "mm").isPresent()));
        if (hasDays && (year.isPresent() || named.isEmpty() || Stamp.isTimeOfDay(table.text(0, named.getAsInt())))) {
            return Optional.of(calendar(table, year));
        }
        OptionalInt column = table.find(
                "date",
                "time",
                "timestamp",
                "datetime",
                "dttm",
                "times",
                "timeh",
                "epoch",
                "seconds",
                "hour",
                "hours",
                "t");
        return column.isPresent() ? Optional.of(read(table, column.getAsInt(), format)) : Optional.empty();
    }

    /** Whether the dates have no year, and so stand for any. */
    public boolean isYearless() {
        return dated
                && LocalDate.ofEpochDay((long) Math.floor(stamps.get(0).clock() / DAY))
                                .getYear()
                        == NO_YEAR;
    }

    /** The zone that a heading names. */
    public Optional<ZoneId> zone(Table table) {
        return columns.stream()
                .flatMap(column -> TimeHeadings.zone(table.headings().get(column)).stream())
                .findFirst();
    }

    /** Whether each row gives both ends of its time, of which the stamp is the start. */
    public boolean areIntervals(Table table) {
        return columns.stream().anyMatch(column -> Stamp.isInterval(table.text(0, column)));
    }

    /** Whether the stamps show that they mark the end of each row's interval, by their heading or by a 24:00. */
    public boolean markEnds(Table table) {
        for (int column : columns) {
            String name = Heading.key(table.headings().get(column).name());
            String midnight = name.matches("hour|hr|hh") ? "24(:00.*)?" : "(.*[ T])?24:00.*";
            if (name.matches("(hour|period|interval|time)end(ing)?|end(time|date)?|he")
                    || (dated
                            && IntStream.range(0, table.rows())
                                    .anyMatch(row -> stamps.get(row).clock() % DAY == 0
                                            && table.text(row, column).matches(midnight)))) {
                return true;
            }
        }
        return false;
    }

    private static OptionalInt first(Table table, Predicate<String> test) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> test.test(table.text(0, column)))
                .findFirst();
    }

    private static TimeColumns read(Table table, int column, DateFormat format) {
        String first = table.text(0, column);
        if (Stamp.isTimeOfDay(first)) {
            return new TimeColumns(
                    each(table, column, row -> Stamp.parseTimeOfDay(table.text(row, column))), false, List.of(column));
        }
        boolean counted = Cells.isNumber(first)
                && !IntStream.range(0, Math.min(table.rows(), 50))
                        .allMatch(row -> Stamp.isDate(table.text(row, column)));
        if (counted && !Double.isNaN(DecimalMark.parseEither(first))) {
            TimeColumns times = numbers(table, column, format);
            return times.dated ? times.withTimeOfDay(table) : times;
        }
        DateFormat order = format == DateFormat.AUTOMATIC ? order(table, column) : format;
        List<Stamp> stamps = each(table, column, row -> Stamp.parse(table.text(row, column), order));
        return new TimeColumns(stamps, true, List.of(column)).withTimeOfDay(table);
    }

    private static DateFormat order(Table table, int column) {
        int doubtful = -1;
        for (int row = 0; row < table.rows(); row++) {
            String text = table.text(row, column);
            DateFormat order = Stamp.order(text);
            if (order != DateFormat.AUTOMATIC) {
                return order;
            }
            doubtful = doubtful < 0 && !text.matches("0?(\\d+)\\D0?\\1\\D.*") ? row : doubtful;
        }
        DateFormat headed = TimeHeadings.dateFormat(table.headings().get(column));
        if (headed != DateFormat.AUTOMATIC) {
            return headed;
        }
        if (doubtful >= 0) {
            throw new InputException(
                    table.place(doubtful),
                    Cells.quote(table.text(doubtful, column)) + " may have the day or the month first;"
                            + " set dateFormat to dayFirst or monthFirst");
        }
        return DateFormat.DAY_FIRST;
    }

    /** Adds a column of hours or times of day to dates that have none. */
    private TimeColumns withTimeOfDay(Table table) {
        OptionalInt clock = first(table, Stamp::isTimeOfDay);
        OptionalInt digits = IntStream.range(0, table.headings().size())
                .filter(column -> TimeHeadings.isClockNumber(table.headings().get(column)))
                .findFirst();
        OptionalInt found = Stream.of(clock, digits, table.find("hour", "hr", "hourending", "he"))
                .flatMapToInt(OptionalInt::stream)
                .findFirst();
        if (found.isEmpty() || stamps.stream().anyMatch(stamp -> stamp.clock() % DAY != 0)) {
            return this;
        }
        int column = found.getAsInt();
        List<Stamp> sums = each(table, column, row -> {
            Stamp time = clock.isPresent()
                    ? Stamp.parseTimeOfDay(table.text(row, column))
                    : new Stamp(seconds(table.number(row, column), digits.isPresent()), null);
            return new Stamp(stamps.get(row).clock() + time.clock(), time.offset());
        });
        return new TimeColumns(
                sums, true, Stream.concat(columns.stream(), Stream.of(column)).toList());
    }

    /** After midnight, from hours or from a number such as 1158. */
    private static double seconds(double number, boolean hasMinutes) {
        return hasMinutes
                ? 3600 * within(Math.floor(number / 100), 24) + 60 * within(number % 100, 59)
                : 3600 * within(number, 24);
    }

    private static TimeColumns numbers(Table table, int column, DateFormat format) {
        Heading heading = table.headings().get(column);
        double[] values = table.numbers(column);
        String key = Heading.key(heading.name());
        String unit = heading.unit().isEmpty() ? key.replaceFirst("^time(?=[sh]$)", "") : heading.unit();
        unit = unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=...)s$", "");
        Double scale = SECONDS_PER.get(unit);
        IntFunction<Stamp> stamp;
        boolean dated = true;
        if (format == DateFormat.SERIAL || (scale == null && isSerial(table, column, values))) {
            stamp = row -> new Stamp(Math.rint((within(values[row], 1e5) - SERIAL_OF_1970) * DAY), null);
        } else if (values[0] >= 3e8) {
            // Unix time after 1979, in seconds or milliseconds.
            double divisor = values[0] > 1e11 ? 1000 : 1;
            stamp = row -> new Stamp(within(values[row] / divisor, 1e10), ZoneOffset.UTC);
        } else if (scale == null && !heading.unit().isEmpty()) {
            throw new InputException(table.file(), table.label(column) + " needs one of the units ms, s, min, h and d");
        } else {
            stamp = row -> new Stamp(values[row] * (scale == null ? 1 : scale), null);
            dated = false;
        }
        return new TimeColumns(each(table, column, stamp), dated, List.of(column));
    }

    /** Serial numbers of the years 1954 to 2119 are also plausible seconds, which only the heading can settle. */
    private static boolean isSerial(Table table, int column, double[] values) {
        if (values[0] < 20_000 || values[0] > 80_000 || (values.length > 1 && Math.abs(values[1] - values[0]) > 1)) {
            return false;
        }
        if (Heading.key(table.headings().get(column).name()).matches(".*(date|stamp|dttm).*")) {
            return true;
        }
        throw new InputException(
                table.place(0),
                Cells.quote(table.text(0, column)) + " may be seconds or a spreadsheet's date;"
                        + " set dateFormat to serial, or head the column \"time [s]\"");
    }

    private static TimeColumns calendar(Table table, OptionalInt year) {
        OptionalInt dayOfYear = table.find("doy", "dayofyear");
        int day = table.column("doy", "dayofyear", "day", "dy", "dd");
        int month = dayOfYear.isPresent() ? day : table.column("month", "mo", "mon", "mm");
        OptionalInt hour = table.find("hour", "hr", "hh").stream()
                .filter(column -> Cells.isNumber(table.text(0, column)))
                .findFirst();
        OptionalInt minute = table.find("minute", "min", "mn");
        List<Stamp> stamps = each(table, day, row -> {
            int yearNumber = year.isPresent() ? (int) within(table.number(row, year.getAsInt()), 9999) : NO_YEAR;
            LocalDate date = dayOfYear.isPresent()
                    ? LocalDate.ofYearDay(year.isPresent() ? yearNumber : NO_YEAR + 1, (int) table.number(row, day))
                            .withYear(yearNumber)
                    : LocalDate.of(yearNumber, (int) table.number(row, month), (int) table.number(row, day));
            double hours = hour.isPresent() ? within(table.number(row, hour.getAsInt()), 24) : 0;
            double minutes = minute.isPresent() ? within(table.number(row, minute.getAsInt()), 60) : 0;
            return new Stamp(date.toEpochDay() * DAY + hours * 3600 + minutes * 60, null);
        });
        List<Integer> columns = new ArrayList<>(List.of(month, day));
        year.ifPresent(columns::add);
        hour.ifPresent(columns::add);
        minute.ifPresent(columns::add);
        return new TimeColumns(stamps, true, columns).withTimeOfDay(table);
    }

    private static double within(double value, double maximum) {
        if (value < 0 || value > maximum) {
            throw new DateTimeException(String.valueOf(value));
        }
        return value;
    }

    private static List<Stamp> each(Table table, int column, IntFunction<Stamp> parser) {
        List<Stamp> stamps = new ArrayList<>(table.rows());
        for (int row = 0; row < table.rows(); row++) {
            try {
                stamps.add(parser.apply(row));
            } catch (DateTimeException e) {
                throw new InputException(
                        table.place(row),
                        "the row has no valid date and time (" + table.label(column) + " is "
                                + Cells.quote(table.text(row, column)) + "); write it like 2024-01-31 14:00",
                        e);
            }
        }
        return stamps;
    }
}
