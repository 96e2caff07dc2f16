package org.hres.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hres.plant.Plant;
import org.hres.settings.Setting;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;

/** A scenario's text, wired in the JVM and not run. */
record Wired(Plant plant, List<String> warnings) {
    static Wired of(String yaml, String... overrides) {
        Setting root = Scenario.override(Setting.parse(yaml, "plant.yaml", Path.of("")), List.of(overrides));
        List<String> warnings = new ArrayList<>();
        try (FmuLibrary library = new FmuLibrary(Engine.JVM)) {
            return new Wired(
                    Scenario.of(root, "plant").wire(library, 1, warnings::add).plant(), warnings);
        }
    }

    /** What drives an input: an output's name, "signal", or "nothing". */
    String driverOf(String input) {
        boolean fed = plant.system().feeds().stream()
                .flatMap(feed -> feed.targets().stream())
                .anyMatch(port -> port.name().equals(input));
        return plant.system().connections().stream()
                .filter(wire -> wire.to().name().equals(input))
                .map(wire -> wire.from().name())
                .findAny()
                .orElse(fed ? "signal" : "nothing");
    }
}
