package org.hres.weather.formats;

import static java.lang.Double.NaN;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hres.table.DateFormat;
import org.hres.table.Heading;
import org.hres.table.Stamp;

/** The formats of solar and building studies. Each method gives nothing unless the file is its own. */
final class SolarFormats {
    private static final String IRRADIANCE_OFFSET = "Irradiance Time Offset \\(h\\)";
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

    private SolarFormats() {}

    static Optional<Layout> tmy3(Preamble top) {
        int header = top.rowWith("Date (MM/DD/YYYY)", "Time (HH:MM)");
        if (header < 1) {
            return Optional.empty();
        }
        Layout layout = new Layout("TMY3", top.tableUnder(header)).recognise();
        int station = top.rows()
                .filter(row -> row < header && !Double.isNaN(top.number(row, 5)))
                .findFirst()
                .orElse(-1);
        layout.offset(top.number(station, 3));
        layout.locate(top.number(station, 4), top.number(station, 5));
        layout.heightOf(Measure.WIND_SPEED, 10);
        // A spreadsheet that saves the file again may have put the dates in its own country's form.
        String date = layout.table.text(0, layout.table.column("Date"));
        layout.dateFormat = date.contains("/") ? DateFormat.MONTH_FIRST : DateFormat.AUTOMATIC;
        layout.marks = FileKeys.Marks.END;
        layout.typical = true;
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
        boolean subHourly = top.number(periods, 2) > 1;
        headings.set(4, Heading.of(subHourly ? "minute" : ""));
        Layout layout = new Layout("EPW", top.table(headings, periods + 1)).recognise();
        layout.locate(top.number(location, 6), top.number(location, 7));
        layout.offset(top.number(location, 8));
        layout.marks = FileKeys.Marks.END;
        if (subHourly) {
            // Hour 1, minute 15 is a quarter past midnight.
            layout.stamps = stamps -> stamps.stream()
                    .map(stamp -> new Stamp(stamp.clock() - 3600, null))
                    .toList();
        }
        layout.sunAfterStamp = 3600 * top.numberAfter(IRRADIANCE_OFFSET);
        if (!Double.isNaN(layout.sunAfterStamp) && top.number(location, 8) != 0) {
            layout.warnings.add("PVGIS writes its EPW rows in UTC, whatever zone the header names; the sun's position"
                    + " allows for that, but set timeZone to UTC to align the rows with other files");
        }
        return Optional.of(layout);
    }

    static Optional<Layout> pvgis(Preamble top) {
        double latitude = top.numberAfter("^Latitude \\(decimal degrees\\)");
        int typical = Double.isNaN(latitude) ? -1 : top.rowWith("time(UTC)");
        int header = Double.isNaN(latitude) ? -1 : Math.max(typical, top.rowWith("time"));
        if (header < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout(typical < 0 ? "PVGIS hourly series" : "PVGIS typical year", top.tableUnder(header));
        layout.locate(latitude, top.numberAfter("^Longitude \\(decimal degrees\\)"));
        layout.zone = ZoneOffset.UTC;
        layout.typical = typical >= 0;
        layout.snapshots = true;
        layout.sunAfterStamp = 3600 * top.numberAfter(IRRADIANCE_OFFSET);
        layout.add(Measure.WIND_SPEED, "m/s", 10, "WS10m");
        layout.add(Measure.AMBIENT_TEMPERATURE, "degC", 2, "T2m");
        layout.add(Measure.PRESSURE, "Pa", 0, "SP");
        layout.add(Measure.GHI, "W/m2", NaN, "G(h)");
        layout.add(Measure.DNI, "W/m2", NaN, "Gb(n)");
        layout.add(Measure.DHI, "W/m2", NaN, "Gd(h)");
        Measure plane = top.numberAfter("^Slope") == 0 ? Measure.GHI : Measure.IRRADIANCE;
        layout.add(plane, "W/m2", NaN, "G(i)");
        layout.add(plane, "W/m2", NaN, "Gb(i)", "Gd(i)", "Gr(i)");
        return Optional.of(layout);
    }

    static Optional<Layout> nsrdb(Preamble top) {
        int names = top.rowWith("Source", "Latitude", "Longitude", "Time Zone");
        if (names < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout("NSRDB", top.tableUnder(names + 2));
        layout.locate(top.numberUnder(names, "Latitude"), top.numberUnder(names, "Longitude"));
        layout.offset(top.numberUnder(names, "Time Zone"));
        // Without minutes, as SAM saves other sources, a row is the mean of the hour that it begins.
        layout.snapshots = layout.table.find("Minute").isPresent();
        layout.add(Measure.WIND_SPEED, "m/s", 2, "Wind Speed");
        layout.add(Measure.AMBIENT_TEMPERATURE, "degC", 2, "Temperature");
        layout.add(Measure.PRESSURE, "mbar", 0, "Pressure");
        for (Measure measure : List.of(Measure.GHI, Measure.DNI, Measure.DHI)) {
            layout.add(measure, "W/m2", NaN, measure.name());
        }
        return Optional.of(layout);
    }
}
