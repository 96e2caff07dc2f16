package org.hres.weather.formats;

import static java.lang.Double.NaN;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.hres.input.InputException;

/** The downloads of solar data services. Each method gives nothing unless the file is its own. */
final class SolarServices {
    private SolarServices() {}

    /** Its own format, under the station's row of a TMY3 file. */
    static Optional<Layout> solarAnywhere(Preamble top) {
        int header = top.rowWith("ObservationTime(LST)");
        if (header < 1) {
            return Optional.empty();
        }
        Layout layout = SolarFormats.underStation("SolarAnywhere", top, header);
        layout.marks = switch (top.match("Averaging Method: (\\w)").orElse("E").toUpperCase(Locale.ROOT)) {
            case "B" -> FileKeys.Marks.START;
            case "M" -> FileKeys.Marks.MIDDLE;
            default -> FileKeys.Marks.END;
        };
        layout.typical = top.match("Type: (Typical|Average)").isPresent();
        return Optional.of(layout);
    }

    /** Each value is the irradiation of its period. */
    static Optional<Layout> cams(Preamble top) {
        int header = top.rowWith("Observation period", "TOA");
        if (header < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout("CAMS", top.tableUnder(header));
        if (top.match("Time reference:.*(TST)").isPresent()
                || layout.table.find("GHI").isEmpty()) {
            throw new InputException(
                    top.grid().file(),
                    "this CAMS file is in true solar time or for a clear sky only; download all-sky data in universal time");
        }
        layout.locate(top.numberAfter("Latitude \\(.*\\)"), top.numberAfter("Longitude \\(.*\\)"));
        layout.zone = ZoneOffset.UTC;
        layout.add(Measure.GHI, "Wh/m2", NaN, "GHI");
        layout.add(Measure.DNI, "Wh/m2", NaN, "BNI");
        layout.add(Measure.DHI, "Wh/m2", NaN, "DHI");
        return Optional.of(layout);
    }

    /** In local standard time, whose zone it does not give. Some versions head a column of W/m² with kW/m². */
    static Optional<Layout> pvWatts(Preamble top) {
        int header = top.rowStartingWith("Month", "Day", "Hour", "Beam Irradiance");
        if (header < 0) {
            return Optional.empty();
        }
        Layout layout = new Layout("PVWatts", top.tableUnder(header));
        layout.add(Measure.IRRADIANCE, "W/m2", NaN, "Plane of Array Irradiance");
        layout.add(Measure.WIND_SPEED, "m/s", NaN, "Wind Speed");
        layout.add(Measure.AMBIENT_TEMPERATURE, "degC", NaN, "Ambient Temperature");
        double latitude = top.numberAfter("^Lat(?:itude \\(DD| \\(deg N)\\)");
        double west = top.numberAfter("^Long \\(deg W\\)");
        double longitude = Double.isNaN(west) ? top.numberAfter("^Long(?:itude \\(DD| \\(deg E)\\)") : -west;
        if (!Double.isNaN(latitude + longitude)) {
            layout.locate(latitude, longitude);
        }
        layout.marks = FileKeys.Marks.START;
        return Optional.of(layout.guess());
    }

    static Optional<Layout> surfrad(Preamble top) {
        if (top.match("^\\s*-?\\d+\\.\\d+ +-?\\d+\\.\\d+ +\\d+ +m +(version)").isPresent()) {
            throw new InputException(
                    top.grid().file(),
                    "this is a SURFRAD file, which HRES does not read; convert it to a plain table, as pvlib's read_surfrad can");
        }
        return Optional.empty();
    }
}
