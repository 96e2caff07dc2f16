package org.hres.economics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hres.input.Warnings;
import org.hres.run.Monitor;
import org.hres.run.RunJob;
import org.hres.run.RunOptions;
import org.hres.scenario.Scenario;
import org.hres.settings.Setting;
import org.hres.summary.RunSummary;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;

/** Runs a scenario's text in the JVM. */
final class Priced {
    private Priced() {}

    static RunSummary run(RunOptions options, String yaml, String... overrides) throws IOException {
        Setting root = Scenario.override(Setting.parse(yaml, "plant.yaml", Path.of("")), List.of(overrides));
        try (FmuLibrary library = new FmuLibrary(Engine.JVM)) {
            Warnings warnings = new Warnings(warning -> {});
            return new RunJob(Scenario.of(root, "plant").wire(library, 1, warnings), options, warnings, Monitor.NONE)
                    .run(library)
                    .summary();
        }
    }
}
