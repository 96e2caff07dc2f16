package org.hres.weather;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hres.series.Signal;
import org.hres.settings.Setting;
import org.junit.jupiter.api.io.TempDir;

/** A folder for a test's files, and scenarios that name them. */
abstract class WithFiles {
    static final double HOUR = 3600;
    static final double DAY = 86_400;

    @TempDir
    Path folder;

    void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A header, then hourly rows with the cells that follow each time. */
    void writeHours(String name, String header, String start, int rows, IntFunction<Object> cells) {
        write(
                name,
                IntStream.range(0, rows)
                        .mapToObj(row -> LocalDateTime.parse(start).plusHours(row) + "," + cells.apply(row))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    Setting setting(String yaml) {
        return Setting.parse(yaml, "s.yaml", folder);
    }

    Weather read(String yaml) {
        return Weather.read(setting(yaml).at("weather"), setting(yaml).at("load"));
    }

    static Draw whole(Weather weather) {
        return weather.draw(weather.span().orElseThrow(), HOUR, 1);
    }

    static Signal wind(Weather weather) {
        return whole(weather).wind(90).orElseThrow().speed();
    }

    static double[] hours(Signal signal, int count) {
        return IntStream.range(0, count)
                .mapToDouble(hour -> signal.mean(hour * HOUR, (hour + 1) * HOUR))
                .toArray();
    }
}
