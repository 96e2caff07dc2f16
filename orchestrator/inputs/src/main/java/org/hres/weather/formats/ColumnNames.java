package org.hres.weather.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hres.table.Heading;

/** Recognises a measure, its height and its unit in a column's heading. */
final class ColumnNames {
    private static final Map<Measure, String> NAMES = Map.of(
            Measure.WIND_SPEED, "wind|windspeed|windspd|windvelocity|wspd|ws|speed|spd|vwind",
            Measure.IRRADIANCE, "irradiance|poa|poaglobal|poairradiance|gti|globaltiltedirradiance",
            Measure.AMBIENT_TEMPERATURE,
                    "(ambient|air|amb|drybulb|outdoor)?temp(erature)?|tempair|tair|tamb|drybulb|airtc",
            Measure.GHI,
                    "ghi|globalhorizontal(irradiance|radiation)?|global(irradiance|radiation)|shortwaveradiation"
                            + "|allskysfcswdwn|swgdn|(irradiance|radiation)surface",
            Measure.DNI, "dni|directnormal(irradiance|radiation)?|allskysfcswdni",
            Measure.DHI, "dhi|diffusehorizontal(irradiance|radiation)?|diffuseradiation|allskysfcswdiff",
            Measure.PRESSURE, "(surface|station)?(air)?pressure|ps",
            Measure.AIR_DENSITY, "airdensity|rhoa?",
            Measure.LOAD, "(electric|electrical|electricity|total)?(load|demand|consumption)(power)?|(active)?power");
    private static final Pattern HEIGHT =
            Pattern.compile("(?:(?<=[ _])at[ _]?)?(?<![\\d.])(\\d{1,3}(?:\\.\\d)?) ?m(?![a-z/])");
    private static final Pattern UNIT_SUFFIX =
            Pattern.compile("(?:^|[ _])([km]?wh?|(?:deg_?|°)?[cf]|k|m[_/p]?s|km[_/]?h|mph|w[_/]?m2|[hk]?pa|mbar)$");

    private ColumnNames() {}

    static Optional<MeasureColumn> recognise(Heading heading, int index) {
        String key = key(HEIGHT.matcher(bare(heading)).replaceFirst(""));
        // A lone T is a temperature only with a height, as in T2M.
        String spelt = key.equals("t") && !Double.isNaN(height(heading)) ? "temperature" : key;
        return Stream.of(Measure.values())
                .filter(measure -> NAMES.containsKey(measure) && spelt.matches(NAMES.get(measure)))
                .findFirst()
                .map(measure -> column(measure, heading, index));
    }

    /** A name in lower case without its unit, its punctuation and a word for the mean. */
    static String key(String name) {
        return Heading.key(UNIT_SUFFIX.matcher(name).replaceFirst("")).replaceAll("^(avg|mean)|(avg|mean)$", "");
    }

    /** Whether a heading has a word of a measure in it. */
    static boolean looksLike(Measure measure, String heading) {
        String words =
                switch (measure) {
                    case WIND_SPEED -> "wind(?!.*dir)|spd|speed|anem|m/s";
                    case IRRADIANCE, GHI -> "irr|radia|ghi|glob|pyr|solar|w/m";
                    case DNI -> "^dni|^direct(?!ion)|^beam";
                    case DHI -> "^dhi|^diff";
                    case AMBIENT_TEMPERATURE -> "temp|°c|degc";
                    case PRESSURE -> "press|baro|hpa|mbar";
                    default -> "$^";
                };
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE).matcher(heading).find();
    }

    /** A column that is known to hold a measure, with whatever its heading says of unit and height. */
    static MeasureColumn column(Measure measure, Heading heading, int index) {
        Matcher suffix = UNIT_SUFFIX.matcher(bare(heading));
        String unit = HEIGHT.matcher(heading.unit()).matches() ? "" : heading.unit();
        return new MeasureColumn(
                measure,
                List.of(index),
                unit.isEmpty() && suffix.find() ? suffix.group(1) : unit,
                measure.isSunlight() ? Double.NaN : height(heading));
    }

    private static String bare(Heading heading) {
        return heading.name().toLowerCase(Locale.ROOT);
    }

    private static double height(Heading heading) {
        Matcher height = HEIGHT.matcher(heading.text().toLowerCase(Locale.ROOT));
        return height.find() ? Double.parseDouble(height.group(1)) : Double.NaN;
    }

    /** A unit as data files spell it, in the spelling of scenarios. */
    static String symbol(String written) {
        String lower = written.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
        // The degree sign of any code page.
        lower = lower.replaceFirst("^\\P{ASCII}{1,2}(?=[cf]$)", "");
        return switch (lower) {
            case "c", "degc", "degreesc", "celsius", "celcius" -> "degC";
            case "f", "degf", "degreesf", "fahrenheit" -> "degF";
            case "ms", "mps", "meters/second", "metres/second", "ms-1", "ms**-1" -> "m/s";
            case "kmh", "kph" -> "km/h";
            case "mp/h" -> "mph";
            case "wm2" -> "W/m2";
            case "mb", "mbar", "millibars" -> "mbar";
            case "deg", "degfromn", "degrees" -> "deg";
            case "pa", "hpa", "kpa" -> lower.replace('p', 'P');
            case "mw" -> "MW";
            case "mwh" -> "MWh";
            case "mj/hr" -> "MJ/m2/h";
            default -> written.replace("W-hr", "Wh");
        };
    }
}
