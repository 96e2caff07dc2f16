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

    /** Warnings that are printed as they come. */
    static Warnings warnings(PrintWriter err) {
        return new Warnings(warning -> err.println("warning: " + Hres.oneLine(warning)));
    }
}
