package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hres.cli.Hres;

/** A finished call of {@code hres}, with the folder that it wrote. */
record HresCall(int status, String out, String err, Path folder) {
    /** Writes a scenario into a folder, and gives a command that file and a folder for its results. */
    static HresCall on(String command, String yaml, Path work, String... options) throws IOException {
        return on(command, Files.writeString(work.resolve("plant.yaml"), yaml), work, options);
    }

    static HresCall on(String command, Path file, Path work, String... options) throws IOException {
        Path folder = Files.createTempDirectory(work, "out");
        List<String> arguments = new ArrayList<>(List.of(command, file.toString()));
        arguments.addAll(
                switch (command) {
                    case "export" -> List.of("--ssp", folder + "/plant.ssp");
                    case "check", "modes" -> List.<String>of();
                    default -> List.of("--out", folder.toString());
                });
        arguments.addAll(List.of(options));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Hres.execute(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        return new HresCall(status, out.toString(), err.toString(), folder);
    }

    /** Runs one of the scenarios in {@code faults} in the JVM, with some values replaced. */
    static HresCall fault(String name, Path work, String... overrides) throws IOException {
        Stream<String> options = Stream.of(overrides).flatMap(each -> Stream.of("--set", each));
        return on(
                "run",
                fault(name),
                work,
                Stream.concat(Stream.of("--engine", "jvm"), options).toArray(String[]::new));
    }

    static Path fault(String name) {
        return Path.of("src/test/resources/faults", name + ".yaml");
    }

    /** A column of the results, without the row for the start. */
    double[] column(String name) throws IOException {
        List<String> lines = file("results.csv").lines().toList();
        int place = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(2)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[place]))
                .toArray();
    }

    List<String> warnings() {
        assertThat(status).as(err).isZero();
        return err.lines().toList();
    }

    String file(String name) throws IOException {
        assertThat(status).as(err).isZero();
        return Files.readString(folder.resolve(name));
    }

    /** A part of the summary, by a path such as {@code /energyKWh/wind}. */
    JsonNode at(String path) throws IOException {
        return new ObjectMapper().readTree(file("summary.json")).at(path);
    }

    void assertNumber(String path, double expected) throws IOException {
        assertThat(at(path).asDouble(Double.NaN))
                .as(path)
                .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }
}
