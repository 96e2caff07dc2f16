package org.hres.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hres.cli.Hres;
import org.hres.settings.Setting;

/** A finished {@code hres run} in the JVM, with its files. */
public record Finished(int status, String err, Path folder) {
    public static Finished run(Path scenario, Path folder, String... options) {
        List<String> arguments =
                new ArrayList<>(List.of("run", scenario.toString(), "--engine", "jvm", "--out", folder.toString()));
        arguments.addAll(List.of(options));
        StringWriter err = new StringWriter();
        int status = Hres.execute(
                new PrintWriter(new StringWriter()), new PrintWriter(err), arguments.toArray(String[]::new));
        return new Finished(status, err.toString(), folder);
    }

    public static Path example(String name) {
        return Path.of("..", "..", "examples", name + ".yaml");
    }

    public String file(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(err, failure);
        }
    }

    /** A value of the summary, by its dotted path. */
    public String text(String path) {
        Setting value = Setting.parse(file("summary.json"), "summary", folder);
        for (String key : path.split("\\.", -1)) {
            value = value.at(key);
        }
        return value.text();
    }

    public double number(String path) {
        return Double.parseDouble(text(path));
    }

    /** A column, with the row for the start. */
    public double[] column(String name) {
        List<String[]> rows =
                file("results.csv").lines().map(line -> line.split(",", -1)).toList();
        int place = Arrays.asList(rows.get(0)).indexOf(name);
        return rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[place]))
                .toArray();
    }

    public double last(String name) {
        double[] column = column(name);
        return column[column.length - 1];
    }
}
