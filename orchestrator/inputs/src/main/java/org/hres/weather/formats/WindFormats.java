package org.hres.weather.formats;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.table.CellGrid;
import org.hres.table.Heading;
import org.hres.table.Stamp;

/** The formats of wind studies. Each method gives nothing unless the file is its own. */
final class WindFormats {
    private static final String SAM_NAMES = "(?i)temp(erature)?|pres(sure)?|speed|velocity|dir(ection)?";

    private WindFormats() {}

    static Optional<Layout> windToolkit(Preamble top) {
        int site = top.rowWith("SiteID", "Data Timezone");
        if (site < 0) {
            return Optional.empty();
        }
        Layout layout =
                new Layout("WIND Toolkit", top.tableUnder(Math.max(site + 1, top.rowWith("Year", "Hour")))).recognise();
        layout.locate(top.numberBeside(site, "Latitude"), top.numberBeside(site, "Longitude"));
        layout.offset(top.numberBeside(site, "Data Timezone"));
        layout.snapshots = true;
        return Optional.of(layout);
    }

    /** Rows of names, units and heights, then a year with no time stamps. */
    static Optional<Layout> samWind(Preamble top) {
        int names = top.rows()
                .filter(row -> top.grid().width(row) > 1
                        && top.grid().cells(row).stream().allMatch(name -> name.matches(SAM_NAMES)))
                .findFirst()
                .orElse(-1);
        if (names < 2 || !Double.isNaN(top.number(names + 1, 0)) || Double.isNaN(top.number(names + 2, 0))) {
            return Optional.empty();
        }
        Layout layout = new Layout("SAM wind resource", top.table(atHeights(top, names, names + 2), names + 3));
        if (!Double.isNaN(top.number(names - 2, 5))) {
            layout.locate(top.number(names - 2, 5), top.number(names - 2, 6));
        }
        int rows = layout.table.rows();
        boolean leap = rows % 8784 == 0;
        double step = 3600.0 / Math.max(1, rows / (leap ? 8784 : 8760));
        double start = LocalDate.of(leap ? 1992 : 1990, 1, 1).toEpochDay() * 86_400.0;
        layout.stamps = none -> IntStream.range(0, rows)
                .mapToObj(row -> new Stamp(start + row * step, null))
                .toList();
        layout.marks = FileKeys.Marks.START;
        layout.typical = true;
        return Optional.of(layout.recognise());
    }

    static Optional<Layout> windpowerlib(Preamble top) {
        int heights = top.rowWith("height");
        int names = heights - 1;
        if (names < 0 || top.rowWith("wind_speed") != names) {
            return Optional.empty();
        }
        return Optional.of(
                new Layout("windpowerlib", top.table(atHeights(top, names, heights), heights + 1)).recognise());
    }

    /** Joins a row of names with a row of heights, and with the row of units between them if there is one. */
    private static List<Heading> atHeights(Preamble top, int names, int heights) {
        CellGrid grid = top.grid();
        return IntStream.range(0, grid.width(names))
                .mapToObj(column -> {
                    double height = top.number(heights, column);
                    String name = grid.cell(names, column).replaceFirst("(?i)^velocity$", "speed")
                            + (Double.isNaN(height) ? "" : " at " + height + " m");
                    return new Heading(name, name, heights > names + 1 ? grid.cell(names + 1, column) : "");
                })
                .toList();
    }

    /** Comments, then eight or nine numbers a row. The hub's wind is the sum of the second and the eighth. */
    static Optional<Layout> inflowWind(Preamble top) {
        CellGrid written = top.grid();
        if (!written.cell(0, 0).startsWith("!") && !written.file().matches("(?is).*\\.(wnd|hh)")) {
            return Optional.empty();
        }
        // Any run of tabs, spaces and commas parts two numbers.
        CellGrid grid = written.rearranged(
                row -> List.of(List.of(written.text(row).strip().split("[\\s,]+"))));
        int first = IntStream.range(0, grid.rows())
                .filter(row -> !grid.cell(row, 0).matches("(?s)[!#%].*"))
                .findFirst()
                .orElse(0);
        if (grid.width(first) < 8 || grid.width(first) > 9 || Double.isNaN(new Preamble(grid).number(first, 0))) {
            return Optional.empty();
        }
        List<Heading> headings = Stream.of("time [s]", "speed", "", "", "", "", "", "gust")
                .map(Heading::of)
                .toList();
        Layout layout = new Layout("InflowWind uniform wind", new Preamble(grid).table(headings, first));
        layout.add(Measure.WIND_SPEED, "m/s", Double.NaN, "speed", "gust");
        layout.corners = true;
        return Optional.of(layout);
    }
}
