package org.hres.cli;

import org.hres.schema.KeyTable;
import org.hres.schema.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hres schema}. */
@Command(description = "Print the JSON Schema of scenarios, which gives editors completion and checks.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--markdown", description = "Print the keys as tables to read.")
    private boolean markdown;

    @Override
    public void run() {
        spec.commandLine().getOut().print(markdown ? KeyTable.markdown() : ScenarioSchema.json());
    }
}
