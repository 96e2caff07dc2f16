package org.hres.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hres.quantity.PhysicalUnit;
import org.hres.settings.Setting;
import org.hres.weather.Weather;
import org.hres.weather.WeatherTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres weather}. */
@Command(
        name = "weather",
        description = "Print a weather file as a plain table in SI, and on standard error what was understood.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WeatherCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A weather download, or a CSV, TSV or xlsx table.")
    private Path file;

    @Option(
            names = "--hub-height",
            paramLabel = "HEIGHT",
            description = "The column windSpeed has the wind nearest to this height; 90 m unless given.")
    private @Nullable String hubHeight;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A key of a scenario's weather section, such as timeZone=Europe/Berlin.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Override
    public Integer call() {
        String quotedFile = "'" + file.toString().replace("'", "''") + "'";
        Setting weather = Setting.absent().named("weather").with("file", quotedFile, "FILE");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            weather = weather.with(setting.getKey().replaceFirst("^weather\\.", ""), setting.getValue(), "--set");
        }
        double height = hubHeight == null
                ? Weather.USUAL_HUB_HEIGHT
                : Setting.of("the height", hubHeight, "--hub-height").quantity(PhysicalUnit.parse("m"));
        WeatherTable table = new WeatherTable(weather, height);
        PrintWriter err = spec.commandLine().getErr();
        table.report().forEach(err::println);
        err.flush();
        table.print(spec.commandLine().getOut());
        return 0;
    }
}
