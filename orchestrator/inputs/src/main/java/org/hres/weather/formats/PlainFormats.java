package org.hres.weather.formats;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.table.CellGrid;
import org.hres.table.DateFormat;
import org.hres.table.Heading;
import org.hres.table.Table;

/** Tables that hold any quantity: from people, loggers, meters and markets. Each but the first may give nothing. */
final class PlainFormats {
    private static final ZoneId CENTRAL_EUROPE = ZoneId.of("Europe/Berlin");
    private static final List<Integer> PARTS_OF_A_DAY = List.of(96, 48, 24);

    private PlainFormats() {}

    static Layout table(Preamble top) {
        Layout layout = new Layout("plain table", Table.of(top.grid())).recognise();
        // The NSRDB's columns without its header: its rows at half past are the middles of their hours.
        layout.snapshots = top.rowWith("Year", "Month", "Day", "Hour", "Minute", "GHI") >= 0
                && layout.table.texts(layout.table.column("Minute")).equals(List.of("30"));
        return layout;
    }

    /** A Campbell logger's: its own name, then rows of names, of units and of statistics. */
    static Optional<Layout> toa5(Preamble top) {
        int logger = top.rowWith("TOA5");
        if (logger < 0) {
            return Optional.empty();
        }
        CellGrid grid = top.grid();
        List<Heading> headings = IntStream.range(0, grid.width(logger + 1))
                .mapToObj(column -> new Heading(
                        grid.cell(logger + 1, column), grid.cell(logger + 1, column), grid.cell(logger + 2, column)))
                .toList();
        int first = IntStream.range(logger + 2, logger + 4)
                .filter(row -> grid.cell(row, 0).matches("\\d.*"))
                .findFirst()
                .orElse(logger + 4);
        return first < logger + 3
                ? Optional.empty()
                : Optional.of(new Layout("Campbell TOA5", top.table(headings, first)).recognise());
    }

    /** The German regulator's, in the time of its country. */
    static Optional<Layout> smard(Preamble top) {
        return top.match("(Originalaufl.{1,2}sungen|Berechnete Aufl.{1,2}sungen|(?:Original|Calculated) resolutions)")
                .map(unused -> inCentralEurope("SMARD", top));
    }

    /** A title with the unit, or the columns of hours and of the system's price. */
    static Optional<Layout> nordPool(Preamble top) {
        Optional<String> unit = top.match("^Elspot Prices in (\\w{3}/MWh)");
        if (unit.isEmpty() && top.rowWith("Hours", "SYS") < 0) {
            return Optional.empty();
        }
        Layout layout = inCentralEurope("Nord Pool", top);
        layout.unit = unit.orElse("/MWh");
        return Optional.of(layout);
    }

    /** Its first column names its zone. Its prices are per MWh, which it does not say. */
    static Optional<Layout> energinet(Preamble top) {
        if (top.rowWith("PriceArea", "HourUTC") < 0 && top.rowWith("PriceArea", "TimeUTC") < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout("Energinet", Table.of(top.grid()));
        layout.unit = top.match("(SpotPrice|DayAheadPrice)").isPresent() ? "/MWh" : "";
        return Optional.of(layout);
    }

    /** A date, then a column for each hour, half or quarter of it, headed by its start, its end or its number. */
    static Optional<Layout> dayRows(Preamble top) {
        CellGrid grid = top.grid();
        for (int header : top.rows().toArray()) {
            for (int parts : PARTS_OF_A_DAY) {
                int first = IntStream.rangeClosed(1, Math.min(8, grid.width(header) - parts))
                        .filter(column -> headsADay(grid.cells(header).subList(column, column + parts)))
                        .findFirst()
                        .orElse(-1);
                if (first > 0 && !grid.cell(header, 0).matches("[-\\d].*")) {
                    Layout layout = new Layout(
                            "a day to a row",
                            Table.of(grid.rearranged(row ->
                                    row < header ? List.of() : unfolded(grid, row, row == header, first, parts))));
                    layout.marks = FileKeys.Marks.START;
                    layout.unit = top.match("[\\[( ]([kM]?Wh?|\\w*/[kM]Wh)(?:[\\]),;\t]|$)")
                            .orElse("");
                    return Optional.of(layout);
                }
            }
        }
        return Optional.empty();
    }

    private static List<List<String>> unfolded(CellGrid grid, int row, boolean isHeader, int first, int parts) {
        List<String> leading = IntStream.range(0, first)
                .mapToObj(column -> grid.cell(row, column))
                .toList();
        return IntStream.range(0, isHeader ? 1 : parts)
                .mapToObj(part -> Stream.concat(
                                leading.stream(),
                                isHeader
                                        ? Stream.of("time of day", "value")
                                        : Stream.of(
                                                LocalTime.MIDNIGHT
                                                        .plusMinutes(part * 1440L / parts)
                                                        .toString(),
                                                grid.cell(row, first + part)))
                        .toList())
                .toList();
    }

    private static boolean headsADay(List<String> names) {
        int count = names.size();
        return IntStream.of(0, 1)
                .anyMatch(shift -> IntStream.range(0, count).allMatch(part -> {
                    int minutes = (part + shift) * 1440 / count;
                    String clock = "0?(" + minutes / 60 + "|" + minutes / 60 % 24 + "):"
                            + String.format(Locale.ROOT, "%02d", minutes % 60) + "(:00)?( ?-.*)?";
                    return names.get(part).matches(clock + "|(?i)(h|he|hour|hr|p)? ?0?" + (part + shift));
                }));
    }

    private static Layout inCentralEurope(String format, Preamble top) {
        Layout layout = new Layout(format, Table.of(top.grid())).recognise();
        layout.zone = CENTRAL_EUROPE;
        layout.dateFormat = DateFormat.DAY_FIRST;
        layout.marks = FileKeys.Marks.START;
        return layout;
    }
}
