package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hres.cli.Hres;

/** Calls {@code hres} in this process. */
final class Command {
    private Command() {}

    /** Gives what a command printed, and fails with its error unless it succeeds. */
    static String hres(Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Hres.execute(new PrintWriter(out), new PrintWriter(err), words);
        assertThat(status)
                .withFailMessage("hres %s%nended with status %d: %s", String.join(" ", words), status, err)
                .isZero();
        return out.toString();
    }

    /** Runs a stored plant in the JVM, and gives the folder of its results. */
    static Path run(String plant, Path out, Object... options) {
        Path scenario = Release1.plant(plant).resolve("plant.yaml");
        hres(Stream.concat(Stream.of("run", scenario, "--engine", "jvm", "--out", out), Stream.of(options))
                .toArray());
        return out;
    }
}
