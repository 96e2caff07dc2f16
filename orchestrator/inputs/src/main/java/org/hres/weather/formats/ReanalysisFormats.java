package org.hres.weather.formats;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hres.input.InputException;
import org.hres.table.CellGrid;
import org.hres.table.Heading;
import org.hres.table.Table;

/** The formats of worldwide weather services. Each method gives nothing unless the file is its own. */
final class ReanalysisFormats {
    private ReanalysisFormats() {}

    static Optional<Layout> nasaPower(Preamble top) {
        int end = top.rowWith("-END HEADER-");
        if (end < 0) {
            return Optional.empty();
        }
        List<Heading> headings = withUnits(top, end + 1, "^%s\\s.*\\(([^()]+)\\)\\W*$");
        Layout layout = new Layout("NASA POWER", top.table(headings, end + 2)).recognise();
        double longitude = top.numberAfter("Longitude");
        layout.locate(top.numberAfter("Latitude"), longitude);
        String standard = top.match("^Dates.* in (UTC|LST)").orElse("");
        // Its local solar time is that of the nearest meridian at a multiple of 15°.
        layout.offset(standard.equalsIgnoreCase("UTC") ? 0 : Math.rint(longitude / 15));
        if (standard.isEmpty()) {
            layout.warnings.add("the header names no time standard, so it is taken as local solar time;"
                    + " set timeZone to UTC if the download was in UTC");
        }
        layout.marks = FileKeys.Marks.START;
        return Optional.of(layout);
    }

    static Optional<Layout> openMeteo(Preamble top) {
        int names = top.rowWith("latitude", "longitude", "utc_offset_seconds");
        if (names < 0) {
            return Optional.empty();
        }
        CellGrid grid = top.grid();
        if (top.rowWith("location_id") >= 0) {
            throw new InputException(grid.file(), "the Open-Meteo file holds several sites; download one at a time");
        }
        // Current, hourly and daily values each have a block of their own; the longest is the finest.
        int[] headers = IntStream.rangeClosed(names + 2, grid.rows())
                .filter(row -> row == grid.rows() || grid.cells(row).stream().anyMatch("time"::equalsIgnoreCase))
                .toArray();
        if (headers.length < 2) {
            return Optional.empty();
        }
        int best = 0;
        for (int i = 1; i + 1 < headers.length; i++) {
            best = headers[i + 1] - headers[i] > headers[best + 1] - headers[best] ? i : best;
        }
        Table table = Table.of(grid, top.headings(headers[best]), headers[best] + 1, headers[best + 1]);
        Layout layout = new Layout("Open-Meteo", table).recognise();
        layout.locate(top.numberUnder(names, "latitude"), top.numberUnder(names, "longitude"));
        layout.offset(top.numberUnder(names, "utc_offset_seconds") / 3600);
        layout.marks = FileKeys.Marks.START;
        layout.sunlightLags = true;
        return Optional.of(layout);
    }

    static Optional<Layout> renewablesNinja(Preamble top) {
        int header = top.match("^#\\s*(Renewables\\.ninja)").isPresent() ? top.rowWith("time") : -1;
        if (header < 0) {
            return Optional.empty();
        }
        List<Heading> headings = withUnits(top, header, "^# Units:.*\\b%s in ([^,;|\\t]+)");
        Layout layout = new Layout("Renewables.ninja", top.table(headings, header + 1)).recognise();
        if (!Double.isNaN(top.numberAfter("\\blat\\b"))) {
            layout.locate(top.numberAfter("\\blat\\b"), top.numberAfter("\\blon\\b"));
        }
        layout.zone = ZoneOffset.UTC;
        layout.marks = FileKeys.Marks.START;
        layout.heightOf(Measure.WIND_SPEED, top.numberAfter("\\bheight\\b"));
        layout.add(Measure.IRRADIANCE, "kW/m2", Double.NaN, "irradiance_direct", "irradiance_diffuse");
        return Optional.of(layout);
    }

    /** Headings with the units that the preamble gives, in a pattern where %s stands for a column's name. */
    private static List<Heading> withUnits(Preamble top, int header, String pattern) {
        return top.grid().cells(header).stream()
                .map(name -> new Heading(
                        name,
                        name,
                        top.match(pattern.replace("%s", Pattern.quote(name)))
                                .orElse("")
                                .strip()))
                .toList();
    }
}
