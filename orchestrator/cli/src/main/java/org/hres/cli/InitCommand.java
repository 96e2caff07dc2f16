package org.hres.cli;

import java.nio.file.Path;
import org.hres.schema.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres init}. */
@Command(description = "Write a commented scenario to start from, and a JSON Schema for your editor.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The new file; scenario.yaml by default.")
    private Path file = Path.of("scenario.yaml");

    @Override
    public void run() {
        Starter.write(file);
        spec.commandLine().getOut().println(Hres.oneLine("Wrote " + file + ". It runs as it is, with hres run."));
    }
}
