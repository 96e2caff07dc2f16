package org.hres.weather.formats;

import static java.lang.Double.NaN;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.table.CellGrid;
import org.hres.table.DateFormat;
import org.hres.table.Heading;
import org.hres.table.Stamp;

/** The formats of solar and building studies. Each method gives nothing unless the file is its own. */
final class SolarFormats {
    private static final String IRRADIANCE_OFFSET = "(?:Irradiance Time Offset \\(h\\)|irradiance_time_offset)";
    private static final Map<Integer, String> EPW_FIELDS = Map.of(
            0, "year",
            1, "month",
            2, "day",
            3, "hour",
            6, "dry bulb at 2 m [C]",
            9, "station pressure [Pa]",
            13, "GHI [W/m2]",
            14, "DNI [W/m2]",
            15, "DHI [W/m2]",
            21, "wind speed at 10 m [m/s]");

    /** A TMY2 field: its columns, counted from 1 as in the manual, and whether it is in tenths. */
    private record Field(String name, int first, int last, boolean tenths) {
        /** The line's first column is blank, and has been stripped. */
        String in(String line) {
            String digits = line.length() < last - 1
                    ? ""
                    : line.substring(first - 2, last - 1).strip();
            return tenths && digits.matches("-?\\d+") ? Double.toString(Integer.parseInt(digits) / 10.0) : digits;
        }
    }

    private static final Pattern TMY2_STATION = Pattern.compile(
            "\\d{5} .* (-?\\d{1,2}) +([NS]) +(\\d{1,2}) +(\\d{1,2}) +([EW]) *(\\d{1,3}) +(\\d{1,2}) +-?\\d+");
    private static final List<Field> TMY2_FIELDS = List.of(
            new Field("month", 4, 5, false),
            new Field("day", 6, 7, false),
            new Field("hour", 8, 9, false),
            new Field("GHI [W/m2]", 18, 21, false),
            new Field("DNI [W/m2]", 24, 27, false),
            new Field("DHI [W/m2]", 30, 33, false),
            new Field("dry bulb at 2 m [C]", 68, 71, true),
            new Field("station pressure [mbar]", 85, 88, false),
            new Field("wind direction 10 m [deg]", 91, 93, false),
            new Field("wind speed at 10 m [m/s]", 96, 98, true));

    private SolarFormats() {}

    static Optional<Layout> tmy3(Preamble top) {
        int header = top.rowWith("Date (MM/DD/YYYY)", "Time (HH:MM)");
        if (header < 1) {
            return Optional.empty();
        }
        Layout layout = underStation("TMY3", top, header);
        layout.marks = FileKeys.Marks.END;
        layout.typical = true;
        return Optional.of(layout);
    }

    /** A table below a row with the station's number, name, state, zone, latitude and longitude. */
    static Layout underStation(String format, Preamble top, int header) {
        Layout layout = new Layout(format, top.tableUnder(header)).recognise();
        int station = top.rows()
                .filter(row -> row < header && !Double.isNaN(top.number(row, 5)))
                .findFirst()
                .orElse(-1);
        layout.offset(top.number(station, 3));
        layout.locate(top.number(station, 4), top.number(station, 5));
        layout.heightOf(Measure.WIND_SPEED, 10);
        // A spreadsheet that saves the file again may have put the dates in its own country's form.
        String date = layout.table.text(0, 0);
        layout.dateFormat = date.contains("/") ? DateFormat.MONTH_FIRST : DateFormat.AUTOMATIC;
        layout.heightOf(Measure.WIND_DIRECTION, 10);
        return layout;
    }

    /** A line for the station, then fields of fixed width. */
    static Optional<Layout> tmy2(Preamble top) {
        Matcher station = TMY2_STATION.matcher(top.grid().text(0));
        if (!station.matches()) {
            return Optional.empty();
        }
        CellGrid grid = top.grid();
        CellGrid cut = grid.rearranged(row -> List.of(TMY2_FIELDS.stream()
                .map(field -> row == 0 ? field.name() : field.in(grid.text(row)))
                .toList()));
        Layout layout = new Layout("TMY2", new Preamble(cut).tableUnder(0)).recognise();
        IntToDoubleFunction degrees = group -> (station.group(group).matches("[NE]") ? 1 : -1)
                * (Integer.parseInt(station.group(group + 1)) + Integer.parseInt(station.group(group + 2)) / 60.0);
        layout.offset(Integer.parseInt(station.group(1)));
        layout.locate(degrees.applyAsDouble(2), degrees.applyAsDouble(5));
        layout.marks = FileKeys.Marks.END;
        return Optional.of(layout);
    }

    static Optional<Layout> epw(Preamble top) {
        int location = top.rowWith("LOCATION");
        int periods = location < 0 ? -1 : top.rowWith("DATA PERIODS");
        if (periods < 0) {
            return Optional.empty();
        }
        List<Heading> headings = new ArrayList<>(Collections.nCopies(22, Heading.of("")));
        EPW_FIELDS.forEach((index, name) -> headings.set(index, Heading.of(name)));
        headings.set(20, Heading.of("wind direction 10 m [deg]"));
        int perHour = (int) top.number(periods, 2);
        Layout layout = new Layout("EPW", top.table(headings, periods + 1)).recognise();
        layout.locate(top.number(location, 6), top.number(location, 7));
        layout.offset(top.number(location, 8));
        layout.marks = FileKeys.Marks.END;
        if (perHour > 1) {
            layout.stamps = hours -> withinHours(hours, perHour);
        }
        layout.sunAfterStamp = 3600 * top.numberAfter(IRRADIANCE_OFFSET);
        if (!Double.isNaN(layout.sunAfterStamp) && top.number(location, 8) != 0) {
            layout.warnings.add("PVGIS writes its EPW rows in UTC, whatever zone the header names; the sun's position"
                    + " allows for that, but set timeZone to UTC to align the rows with other files");
        }
        return Optional.of(layout);
    }

    /** Writers disagree on the minutes, so an hour's rows count by their order, as they do in EnergyPlus. */
    private static List<Stamp> withinHours(List<Stamp> hours, int perHour) {
        List<Stamp> ends = new ArrayList<>();
        int place = 0;
        for (int row = 0; row < hours.size(); row++) {
            place = row > 0 && hours.get(row).equals(hours.get(row - 1)) ? place + 1 : 1;
            ends.add(new Stamp(hours.get(row).clock() - 3600 + 3600.0 * place / perHour, null));
        }
        return ends;
    }

    /** As CSV or as JSON, which names the same things by their paths. */
    static Optional<Layout> pvgis(Preamble top) {
        double latitude = top.numberAfter("^(?:Latitude \\(decimal degrees\\)|# inputs.location.latitude)");
        int typical = Double.isNaN(latitude) ? -1 : top.rowWith("time(UTC)");
        int header = Double.isNaN(latitude) ? -1 : Math.max(typical, top.rowWith("time"));
        if (header < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout(typical < 0 ? "PVGIS hourly series" : "PVGIS typical year", top.tableUnder(header));
        layout.locate(latitude, top.numberAfter("^(?:Longitude \\(decimal degrees\\)|# inputs.location.longitude)"));
        layout.zone = ZoneOffset.UTC;
        layout.typical = typical >= 0;
        layout.snapshots = true;
        layout.sunAfterStamp = 3600 * top.numberAfter(IRRADIANCE_OFFSET);
        layout.add(Measure.WIND_SPEED, "m/s", 10, "WS10m");
        layout.add(Measure.WIND_DIRECTION, "deg", 10, "WD10m");
        layout.add(Measure.AMBIENT_TEMPERATURE, "degC", 2, "T2m");
        layout.add(Measure.PRESSURE, "Pa", 0, "SP");
        layout.add(Measure.GHI, "W/m2", NaN, "G(h)");
        layout.add(Measure.DNI, "W/m2", NaN, "Gb(n)");
        layout.add(Measure.DHI, "W/m2", NaN, "Gd(h)");
        Measure plane = top.numberAfter("^(?:Slope|# inputs.mounting_system.fixed.slope.value)") == 0
                ? Measure.GHI
                : Measure.IRRADIANCE;
        layout.add(plane, "W/m2", NaN, "G(i)");
        layout.add(plane, "W/m2", NaN, "Gb(i)", "Gd(i)", "Gr(i)");
        return Optional.of(layout);
    }

    /** SAM's solar CSV, in which the NSRDB also delivers. The format fixes the units, and allows several names. */
    static Optional<Layout> samSolar(Preamble top) {
        int names = top.rowWith("Latitude", "Longitude", "Time Zone");
        if (names < 0 || !top.grid().text(names + 2).matches("(?i).*\\b(hour|hr)\\b.*")) {
            return Optional.empty();
        }
        boolean isNsrdb = top.grid().cells(names + 1).stream().anyMatch(cell -> cell.matches("(?i)NSRDB|PSM.*"));
        Layout layout = new Layout(isNsrdb ? "NSRDB" : "SAM solar CSV", top.tableUnder(names + 2));
        layout.locate(top.numberUnder(names, "Latitude"), top.numberUnder(names, "Longitude"));
        layout.offset(top.numberUnder(names, "Time Zone"));
        // Without minutes, as SAM saves other sources, a row is the mean of the hour that it begins.
        layout.snapshots = layout.table.find("Minute", "Min").isPresent();
        double height = isNsrdb ? 2 : 10;
        layout.addAny(Measure.WIND_SPEED, "m/s", height, "wind speed", "wspd", "ws", "windvel");
        layout.addAny(Measure.WIND_DIRECTION, "deg", height, "wind direction", "wdir", "wd");
        layout.addAny(
                Measure.AMBIENT_TEMPERATURE,
                "degC",
                2,
                "temperature",
                "tdry",
                "dry bulb",
                "dry bulb temp",
                "dry bulb temperature",
                "ambient",
                "ambient temp",
                "tamb",
                "air temperature",
                "temp air");
        layout.addAny(Measure.PRESSURE, "mbar", 0, "pressure", "pres", "air pressure");
        layout.addAny(
                Measure.GHI, "W/m2", NaN, "ghi", "gh", "global", "global horizontal", "global horizontal irradiance");
        layout.addAny(Measure.DNI, "W/m2", NaN, "dni", "dn", "beam", "direct normal", "direct normal irradiance");
        layout.addAny(
                Measure.DHI,
                "W/m2",
                NaN,
                "dhi",
                "df",
                "diffuse",
                "diffuse horizontal",
                "diffuse horizontal irradiance");
        layout.addAny(Measure.IRRADIANCE, "W/m2", NaN, "poa", "plane", "plane of array", "poa global");
        return Optional.of(layout);
    }
}
