package org.hres.study;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.hres.input.TextFile;
import org.hres.scenario.Scenario;
import org.hres.settings.Setting;

/**
 * A scenario as the user gave it, in a form that can be sent to another machine.
 *
 * @param file its path as it was typed
 * @param overrides of the form {@code key.path=value}
 */
public record ScenarioText(String file, String yaml, List<String> overrides) implements Serializable {
    public static ScenarioText read(Path file, List<String> overrides) {
        return new ScenarioText(file.toString(), TextFile.read(file), List.copyOf(overrides));
    }

    /** The scenario, with the files that it names read from this machine. */
    public Scenario scenario() {
        return Scenario.of(settings(), stem());
    }

    Setting settings() {
        return Scenario.override(Setting.parse(yaml, file, Path.of(file).resolveSibling("")), overrides);
    }

    String stem() {
        return Scenario.stem(Path.of(file));
    }
}
