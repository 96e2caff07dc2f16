package org.hres.weather.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.table.Heading;

/** The headings of loggers, masts and data services. They count only for a measure that no plainer heading gives. */
final class LikelyNames {
    /** A mast's boom, as in Spd80mN or WS_60m_NW. */
    private static final String BOOM = "([nsew]{1,2}|[ab])?";

    private static final Map<Measure, String> NAMES = new EnumMap<>(Map.of(
            Measure.WIND_SPEED, "(spd|ws|speed|windspeed|wspd|windvel|anem(ometer)?)" + BOOM + "|v|windgeschwindigkeit",
            Measure.WIND_DIRECTION, "(wind)?(dir|direction)" + BOOM + "|wd" + BOOM + "|wdir|windrichtung",
            Measure.IRRADIANCE, "planeofarray(irradiance)?|plane",
            Measure.AMBIENT_TEMPERATURE, "tdry|drybulbtemp|ambient|lufttemperatur|temperatur",
            Measure.GHI, "gh|global|globalhoriz|globalpsp|globalhorizontal(irradiance)?|globalstrahlung",
            Measure.DNI, "dn|bni|beam(irradiance)?|direct(beam)?normal(irradiance)?",
            Measure.DHI, "df|dif|diffuse(horiz|irradiance|horizontalirradiance)?",
            Measure.PRESSURE, "pres|baro(metricpressure)?|luftdruck|sp",
            Measure.LOAD, "usage|actualtotalload|netzlast|gesamtverbrauch|totalgridload|gridload|verbrauch|last"));

    private static final Pattern HEIGHT = Pattern.compile("(?<![\\d.])(\\d{1,3}(?:\\.\\d)?) ?m(?!/|in|ax|ean)");
    private static final Pattern COMPONENT =
            Pattern.compile("(?:wind)?(u|eastward|zonal)(?:wind|component(?:ofwind)?)?(\\d{1,3})?m?");

    private LikelyNames() {}

    /** Of two at one height, such as the booms of a mast, the first. */
    static List<MeasureColumn> in(List<Heading> headings) {
        List<MeasureColumn> found = new ArrayList<>();
        List<MeasureColumn> vectors = new ArrayList<>();
        for (int index = 0; index < headings.size(); index++) {
            addVector(headings, index, vectors);
        }
        for (int index = 0; index < headings.size(); index++) {
            int place = index;
            if (vectors.stream().noneMatch(vector -> vector.parts().contains(place))) {
                recognise(headings.get(index), index).ifPresent(column -> addIfFirst(column, found));
            }
        }
        vectors.forEach(vector -> addIfFirst(vector, found));
        return found;
    }

    private static void addIfFirst(MeasureColumn column, List<MeasureColumn> found) {
        if (found.stream()
                .noneMatch(other ->
                        other.measure() == column.measure() && Double.compare(other.height(), column.height()) == 0)) {
            found.add(column);
        }
    }

    private static Optional<MeasureColumn> recognise(Heading heading, int index) {
        String name = heading.name().toLowerCase(Locale.ROOT).replaceFirst("^\\w+ - ", "");
        if (name.matches(".*\\((std|stdev|accumulated|max|min)\\).*")) {
            return Optional.empty();
        }
        Matcher height = HEIGHT.matcher(name);
        double metres = height.find() ? Double.parseDouble(height.group(1)) : Double.NaN;
        String key = ColumnNames.key(height.replaceFirst(" ")
                .replaceAll(" ?\\([^()]*\\)|[ _]deg$|\\bat\\b", "")
                .strip());
        // A lone letter is a measure only with a height, as in P2m.
        String spelt = Double.isNaN(metres) ? key.replaceFirst("^.$", "") : key.replaceFirst("^p$", "pres");
        return NAMES.keySet().stream()
                .filter(measure -> spelt.matches(Objects.requireNonNull(NAMES.get(measure))))
                .findFirst()
                .map(measure -> new MeasureColumn(
                        measure,
                        List.of(index),
                        ColumnNames.column(measure, heading, index).unit(),
                        measure.isSunlight() ? Double.NaN : metres,
                        MeasureColumn.Kind.LIKELY));
    }

    private static void addVector(List<Heading> headings, int east, List<MeasureColumn> vectors) {
        String key = Heading.key(headings.get(east).name());
        Matcher height = Pattern.compile("^(\\d{1,3})m").matcher(key);
        String stated = height.find() ? height.group(1) : null;
        Matcher component = COMPONENT.matcher(height.replaceFirst(""));
        if (!component.matches()) {
            return;
        }
        String other =
                switch (component.group(1)) {
                    case "u" -> key.replaceFirst("u", "v");
                    case "zonal" -> key.replace("zonal", "meridional");
                    default -> key.replace("eastward", "northward");
                };
        String digits = stated == null ? component.group(2) : stated;
        for (int north = 0; north < headings.size(); north++) {
            if (Heading.key(headings.get(north).name()).equals(other)) {
                for (Measure measure : List.of(Measure.WIND_SPEED, Measure.WIND_DIRECTION)) {
                    vectors.add(new MeasureColumn(
                            measure,
                            List.of(east, north),
                            measure == Measure.WIND_SPEED ? headings.get(east).unit() : "rad",
                            digits == null ? Double.NaN : Double.parseDouble(digits),
                            MeasureColumn.Kind.VECTOR));
                }
            }
        }
    }
}
