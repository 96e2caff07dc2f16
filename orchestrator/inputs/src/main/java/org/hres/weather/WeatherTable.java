package org.hres.weather;

import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hres.quantity.NumberText;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.weather.formats.Channel;
import org.hres.weather.formats.Clock;
import org.hres.weather.formats.Measure;
import org.hres.weather.formats.WeatherFile;
import org.hres.weather.formats.WeatherReader;

/** A weather file of any format as the plain table, in SI, with each row stamped at the start of its interval. */
public final class WeatherTable {
    /** Enough for any measurement, and few enough to hide the rounding of a change of unit. */
    private static final double DECIMALS = 1e9;

    private final WeatherFile file;
    private final Map<String, Channel> columns = new LinkedHashMap<>();

    /**
     * Reads the file that a scenario's weather section names.
     *
     * @param hubHeight m; the column {@code windSpeed} has the wind that is nearest to it
     */
    public WeatherTable(Setting weather, double hubHeight) {
        Weather.SECTION.check(weather);
        file = WeatherReader.read(
                weather, weather, EnumSet.complementOf(EnumSet.of(Measure.LOAD, Measure.SIGNAL)), null);
        for (Measure measure : EnumSet.complementOf(EnumSet.of(Measure.WIND_DIRECTION))) {
            double height = measure == Measure.WIND_SPEED ? hubHeight : 0;
            file.nearest(measure, measure == Measure.AMBIENT_TEMPERATURE ? Channel.SCREEN_HEIGHT : height)
                    .or(() -> file.nearest(measure == Measure.IRRADIANCE ? Measure.GHI : measure, 0))
                    .ifPresent(channel -> columns.put(Key.literal(measure), channel));
        }
        // With their heights in their names, these read back as they were.
        for (Channel channel : file.channels()) {
            boolean atScreen = channel.measure() != Measure.WIND_SPEED && channel.height() <= Channel.SCREEN_HEIGHT;
            boolean alone = file.channels().stream()
                            .filter(other -> other.measure() == channel.measure())
                            .count()
                    == 1;
            if (!Double.isNaN(channel.height())
                    && !(atScreen && alone)
                    && channel.measure() != Measure.WIND_DIRECTION) {
                columns.put(Key.literal(channel.measure()) + NumberText.of(channel.height()) + "m", channel);
            }
        }
        // It comes last, so that the others keep their places.
        file.nearest(Measure.WIND_DIRECTION, hubHeight)
                .ifPresent(vane -> columns.put(Key.literal(Measure.WIND_DIRECTION), vane));
    }

    /** What was understood, then the gaps and warnings. */
    public List<String> report() {
        List<String> lines = new ArrayList<>(file.description());
        List<String> warnings = new ArrayList<>(file.warnings());
        file.channels()
                .forEach(channel -> channel.bridgeWarning(all -> all)
                        .ifPresent(warning -> warnings.add(file.name() + ": " + warning)));
        file.site()
                .flatMap(site -> file.offset().flatMap(offset -> NoonCheck.warning(file, site, offset)))
                .ifPresent(warnings::add);
        Stream.of(Measure.values())
                .filter(measure -> !columns.containsKey(Key.literal(measure))
                        && (measure != Measure.GHI || !columns.containsKey("irradiance")))
                .filter(measure -> !file.hint(measure).isEmpty())
                .forEach(measure -> warnings.add("there is no " + measure.words() + file.hint(measure)));
        long count = 0;
        for (Channel channel : file.channels()) {
            count += channel.gaps().size();
            channel.gaps().stream()
                    .max(Comparator.comparingDouble(gap -> gap.to() - gap.from()))
                    .ifPresent(gap -> warnings.add(gap.place() + ": " + gap.problem()));
        }
        lines.add("gaps too long to bridge: "
                + (count == 0 ? "none" : count + "; a run that meets one is refused; each column's longest is below"));
        warnings.forEach(warning -> lines.add("warning: " + warning));
        return lines;
    }

    /** Prints the file's own rows as CSV, with short gaps bridged and the cells of long ones empty. */
    public void print(PrintWriter out) {
        out.print("time," + String.join(",", columns.keySet()) + "\n");
        List<Channel> channels = List.copyOf(columns.values());
        int[] nextGap = new int[channels.size()];
        String zone = file.offset().map(ZoneOffset::getId).orElse("").replace("Z", "+00:00");
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < file.intervals(); row++) {
            if (!file.hasRow(row)) {
                continue;
            }
            double start = file.start(row);
            line.setLength(0);
            line.append(
                    file.isDated()
                            ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(Clock.dateTime(file.origin() + start)) + zone
                            : text(file.origin() + start));
            for (int column = 0; column < nextGap.length; column++) {
                List<Channel.Gap> gaps = channels.get(column).gaps();
                while (nextGap[column] < gaps.size()
                        && gaps.get(nextGap[column]).to() <= start) {
                    nextGap[column]++;
                }
                boolean known = nextGap[column] == gaps.size()
                        || gaps.get(nextGap[column]).from() > start;
                line.append(',').append(known ? text(channels.get(column).values()[row]) : "");
            }
            out.append(line).append('\n');
        }
        out.flush();
    }

    private static String text(double value) {
        return NumberText.of(Math.rint(value * DECIMALS) / DECIMALS);
    }
}
