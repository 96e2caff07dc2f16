package org.hres.weather.formats;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.series.TableKeys;
import org.hres.settings.Setting;
import org.hres.table.CellGrid;
import org.hres.table.DateFormat;
import org.hres.table.Heading;
import org.hres.table.Stamp;
import org.hres.table.Table;
import org.hres.weather.solar.Site;
import org.jspecify.annotations.Nullable;

/** What a format says about a file: filled in by the format that recognises it, then amended by the user's keys. */
final class Layout {
    final String format;
    final List<MeasureColumn> columns = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    /** What the user does not want read. */
    final Set<Measure> declined = EnumSet.noneOf(Measure.class);

    /** The table's columns that were read. */
    final Set<Integer> used = new HashSet<>();

    Table table;

    @Nullable
    Site site;

    @Nullable
    ZoneId zone;

    DateFormat dateFormat = DateFormat.AUTOMATIC;
    /** Null where the format does not say. */
    FileKeys.@Nullable Marks marks;
    /** Whether the values are snapshots at their stamps; each then stands for the whole step that it falls in. */
    boolean snapshots;
    /** For a format with no time column, or one whose stamps need mending. */
    UnaryOperator<List<Stamp>> stamps = UnaryOperator.identity();
    /** Seconds from a row's stamp, read as UTC, to the moment of its irradiance; NaN if the file does not say. */
    double sunAfterStamp = Double.NaN;
    /** Whether irradiance is the mean of the step before its stamp, while the other columns are not. */
    boolean sunlightLags;

    boolean typical;

    /** The unit of the columns that state none; empty if the format does not say. */
    String unit = "";
    /** Whether the rows are the corners of a line whose last value lasts for ever. */
    boolean corners;

    Layout(String format, Table table) {
        this.format = format;
        this.table = table;
    }

    /** Reads the file that a setting names, as its format and the keys beside it say. */
    static Layout read(Setting setting, List<Function<Preamble, Optional<Layout>>> formats) {
        Preamble top = new Preamble(CellGrid.read(
                setting.get(TableKeys.FILE), setting.find(TableKeys.SHEET).orElse(null)));
        Layout layout = formats.stream()
                .flatMap(format -> format.apply(top).stream())
                .findFirst()
                .orElseGet(() -> PlainFormats.table(top));
        layout.table =
                setting.find(TableKeys.DECIMAL_MARK).map(layout.table::with).orElse(layout.table);
        setting.get(FileKeys.WHERE)
                .entries()
                .forEach((name, value) -> layout.table = layout.table.where(
                        layout.table.column(name), value.text().strip()));
        if (setting.has(FileKeys.TIME_ZONE)) {
            layout.zone = Clock.zone(setting.at(FileKeys.TIME_ZONE));
            // What a format warns of is its time zone, which the user has now settled.
            layout.warnings.clear();
        }
        return layout;
    }

    /** Takes the sum of the named columns, if they all exist. */
    void add(Measure measure, String unit, double height, String... names) {
        List<OptionalInt> found = Stream.of(names).map(table::find).toList();
        if (found.stream().allMatch(OptionalInt::isPresent)) {
            columns.add(new MeasureColumn(
                    measure, found.stream().map(OptionalInt::getAsInt).toList(), unit, height));
        }
    }

    /** Takes the first of the named columns that exists. */
    void addAny(Measure measure, String columnUnit, double height, String... names) {
        table.find(names)
                .ifPresent(index -> columns.add(new MeasureColumn(measure, List.of(index), columnUnit, height)));
    }

    /** Takes every column whose name is recognised. */
    Layout recognise() {
        List<Heading> headings = table.headings();
        for (int index = 0; index < headings.size(); index++) {
            ColumnNames.recognise(headings.get(index), index).ifPresent(columns::add);
        }
        return guess();
    }

    /** Takes the columns whose names are likely to be those of a measure that has none yet. */
    Layout guess() {
        Set<Measure> known = columns.stream().map(MeasureColumn::measure).collect(Collectors.toSet());
        LikelyNames.in(table.headings()).stream()
                .filter(column -> !known.contains(column.measure()))
                .forEach(columns::add);
        return this;
    }

    /** The headings of the columns of numbers that are neither read nor the time. */
    List<String> passedOver(List<Integer> timeColumns) {
        return numberColumns(timeColumns).stream()
                .filter(column -> !used.contains(column))
                .map(column -> table.headings().get(column).text())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Those that hold values, and are not the time. */
    List<Integer> numberColumns(List<Integer> timeColumns) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> !timeColumns.contains(column) && table.hasNumbers(column))
                .boxed()
                .toList();
    }

    /** A column's unit from its heading, or else from a column of units, or else from the format. */
    String unitOf(int column, String inHeading) {
        if (!inHeading.isEmpty()) {
            return inHeading;
        }
        List<String> stated = table.find("unit", "units", "uom", "unit of measure", "einheit").stream()
                .filter(units -> units != column && !table.hasNumbers(units))
                .mapToObj(table::texts)
                .findAny()
                .orElse(List.of());
        if (stated.size() > 1) {
            throw new InputException(
                    table.file(),
                    "the rows are in several units (" + String.join(", ", stated) + "); choose one with where");
        }
        return stated.isEmpty() ? unit : stated.get(0);
    }

    /** Gives a height in m to the columns of a measure that have none. */
    void heightOf(Measure measure, double height) {
        columns.replaceAll(column -> column.measure() == measure && Double.isNaN(column.height())
                ? column.with(column.unit(), height)
                : column);
    }

    /** In degrees. */
    void locate(double latitude, double longitude) {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
            throw new InputException(table.file(), "the " + format + " header has no valid latitude and longitude");
        }
        site = new Site(latitude, Math.IEEEremainder(longitude, 360));
    }

    /** In hours east of UTC. */
    void offset(double hours) {
        if (!(Math.abs(hours) <= 14)) {
            throw new InputException(table.file(), "the " + format + " header has no valid time zone");
        }
        zone = ZoneOffset.ofTotalSeconds((int) Math.round(hours * 3600));
    }
}
