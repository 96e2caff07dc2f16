package org.hres.weather.formats;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hres.input.InputException;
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
    /** Whether the rows are the corners of a line whose last value lasts for ever. */
    boolean corners;

    Layout(String format, Table table) {
        this.format = format;
        this.table = table;
    }

    /** Takes the sum of the named columns, if they all exist. */
    void add(Measure measure, String unit, double height, String... names) {
        List<OptionalInt> found = Stream.of(names).map(table::find).toList();
        if (found.stream().allMatch(OptionalInt::isPresent)) {
            columns.add(new MeasureColumn(
                    measure, found.stream().map(OptionalInt::getAsInt).toList(), unit, height));
        }
    }

    /** Takes every column whose name is recognised. */
    Layout recognise() {
        List<Heading> headings = table.headings();
        for (int index = 0; index < headings.size(); index++) {
            ColumnNames.recognise(headings.get(index), index).ifPresent(columns::add);
        }
        return this;
    }

    /** Gives a height in m to the columns of a measure that have none. */
    void heightOf(Measure measure, double height) {
        columns.replaceAll(column -> column.measure() == measure && Double.isNaN(column.height())
                ? new MeasureColumn(measure, column.parts(), column.unit(), height)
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
