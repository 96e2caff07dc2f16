package org.hres.weather.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.series.Interpolation;
import org.hres.series.Profiles;
import org.hres.series.TableKeys;
import org.hres.settings.Setting;
import org.hres.table.Heading;
import org.hres.table.Table;

/**
 * One column of any table, as a price or an input. Its time is read as the weather's is. Seconds are the run's own, two
 * rows at one time make a jump, and true and false stand for 1 and 0.
 */
public final class SignalFile {
    private static final List<Function<Preamble, Optional<Layout>>> FORMATS = List.of(
            PlainFormats::toa5,
            PlainFormats::smard,
            PlainFormats::nordPool,
            PlainFormats::energinet,
            PlainFormats::dayRows);

    private static final Pattern PRICE_AT_END = Pattern.compile(
            "(?i)(?:.*[ _])?(eur|usd|gbp|chf|[nsd][oek]k|ct|cents?|\\p{Sc})(?: ?/ ?|[ _]per[ _]|_)([km]wh)");

    /** Makes a column's numbers into the values that are wanted. */
    @FunctionalInterface
    public interface Units {
        /**
         * What to do to each number. It refuses with an {@link IllegalArgumentException} that reads on from the column.
         *
         * @param symbol the column's unit; empty if nothing states one
         */
        Conversion of(String symbol);
    }

    /** A number as the wanted value, given the seconds that its row lasts. */
    @FunctionalInterface
    public interface Conversion {
        double apply(double number, double length);
    }

    private final Setting setting;
    private final Layout layout;
    private final RowTimes time;

    /** Reads the file that a setting names. */
    public SignalFile(Setting setting) {
        this.setting = setting;
        layout = Layout.read(setting, FORMATS);
        time = new RowTimes(layout, setting, true);
    }

    /** The heading of each column but the time. A name such as {@code u[1]} is the heading's whole text. */
    public List<Heading> headings() {
        return named().stream().map(layout.table.headings()::get).toList();
    }

    /** The time of the last row in s: the run's own, or with dates since the first. */
    public double end() {
        return time.starts[time.starts.length - 1] - (time.dated ? time.starts[0] : 0);
    }

    public boolean isDated() {
        return time.dated;
    }

    /** A cell, at a time as {@link #end} counts it. */
    public record Cell(double time, String text, String place) {}

    /** The cells under a heading, for what is no column of numbers. */
    public List<Cell> cells(Heading heading) {
        int column = layout.table.headings().indexOf(heading);
        return IntStream.range(0, time.starts.length)
                .mapToObj(i -> new Cell(
                        time.starts[i] - (time.dated ? time.starts[0] : 0),
                        layout.table.text(time.rows[i], column),
                        layout.table.place(time.rows[i])))
                .toList();
    }

    /** Reads the column that the setting names, or the only one. */
    public WeatherFile read(Units units) {
        Table table = layout.table;
        int column = column();
        String symbol = setting.find(TableKeys.UNIT)
                .orElseGet(() -> layout.unitOf(column, unitIn(table.headings().get(column))));
        Conversion conversion;
        try {
            conversion = units.of(symbol);
        } catch (IllegalArgumentException refusal) {
            throw new InputException(table.file(), table.label(column) + " " + refusal.getMessage(), refusal);
        }
        double maximumGap = setting.get(FileKeys.MAXIMUM_GAP);
        Slots slots = new Slots(time, table, time.dated ? Slots.Reach.CHANGES : Slots.Reach.PROFILE, maximumGap);
        double code = setting.find(FileKeys.MISSING).orElse(Double.NaN);
        double[] values = new double[slots.rows.length];
        for (int slot = 0; slot < values.length; slot++) {
            double number = slots.rows[slot] < 0 ? Double.NaN : number(slots.rows[slot], column);
            values[slot] = number == code ? Double.NaN : conversion.apply(number, slots.length(slot, time.step));
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new InputException(table.file(), table.label(column) + " has no values");
        }
        layout.used.add(column);
        layout.notes.add("read from " + table.label(column) + (symbol.isEmpty() ? "" : ", in " + symbol));
        Channel channel = new Gaps(
                        table,
                        slots,
                        maximumGap,
                        setting.at(FileKeys.MAXIMUM_GAP).name())
                .bridge(new MeasureColumn(Measure.SIGNAL, List.of(column), symbol, Double.NaN), values);
        return new WeatherFile(
                layout,
                time,
                slots,
                List.of(channel),
                setting.find(Profiles.INTERPOLATION).orElse(Interpolation.HOLD));
    }

    /** A price's unit may also end its name, as in {@code price_eur_per_mwh}. */
    private static String unitIn(Heading heading) {
        Matcher price = PRICE_AT_END.matcher(heading.name());
        return heading.unit().isEmpty() && price.matches() ? price.group(1) + "/" + price.group(2) : heading.unit();
    }

    /** Whether a text is true or false, as 1 or 0. */
    public static OptionalDouble flag(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
                ? OptionalDouble.of(Boolean.parseBoolean(text) ? 1 : 0)
                : OptionalDouble.empty();
    }

    /** A profile in seconds is written by hand or by a program, so an empty cell in it is a fault. */
    private double number(int row, int column) {
        Table table = layout.table;
        return flag(table.text(row, column))
                .orElseGet(() -> time.dated ? table.numberOrNaN(row, column) : table.number(row, column));
    }

    private int column() {
        List<Integer> choices = named().size() == 1 ? named() : layout.numberColumns(time.columns);
        if (!setting.has(TableKeys.COLUMN) && choices.size() != 1) {
            throw setting.at(TableKeys.COLUMN).error("is missing; " + layout.table.listing());
        }
        return setting.find(TableKeys.COLUMN).map(layout.table::column).orElseGet(() -> choices.get(0));
    }

    private List<Integer> named() {
        return IntStream.range(0, layout.table.headings().size())
                .filter(column -> !time.columns.contains(column)
                        && !layout.table.headings().get(column).text().isEmpty())
                .boxed()
                .toList();
    }
}
