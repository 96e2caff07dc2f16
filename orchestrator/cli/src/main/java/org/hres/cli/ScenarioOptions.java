package org.hres.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.hres.input.Warnings;
import org.hres.system.Engine;
import picocli.CommandLine.Option;

/** The options of every command that reads a scenario. */
final class ScenarioOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value, as in --set \"components.battery.parameters.capacity=2 MWh\"."
                    + " The value null removes a key.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--engine",
            paramLabel = "fmu|jvm",
            description = "Run the built-in components as native FMUs (the default) or in the JVM.")
    Engine engine = Engine.FMU;

    @Option(names = "--strict", description = "End with status 2 if there is any warning.")
    private boolean strict;

    private boolean warned;

    /** Warnings that are printed as they come. */
    Warnings warnings(PrintWriter err) {
        return new Warnings(warning -> {
            warned = true;
            err.println("warning: " + Hres.oneLine(warning));
        });
    }

    /** The exit status of a command that has done its work. */
    int verdict(PrintWriter err) {
        if (strict && warned) {
            err.println("--strict: there are warnings; mend them, or list them in the scenario's acceptWarnings");
            return Hres.BAD_INPUT;
        }
        return 0;
    }
}
