package org.hres.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.loader.Fmus;
import org.hres.results.Json;
import org.hres.settings.Setting;
import org.hres.system.FmuFile;
import org.hres.system.FmuLibrary;
import org.hres.table.Heading;
import org.hres.weather.formats.SignalFile;

/** The scenario that runs one FMU by itself, as its default experiment says. The component is named after the file. */
final class SingleFmu {
    private static final double USUAL_DURATION = 1;
    private static final int USUAL_STEPS = 500;

    private SingleFmu() {}

    static Scenario scenario(Path file, List<String> overrides, Optional<Path> inputs, FmuLibrary library) {
        String name = Scenario.stem(file).replaceAll("[.\\p{Cc}]", "_").replaceAll("^(plant|weather)$", "$1_");
        ModelDescription description = library.get(new FmuFile(file, Fmus.Interface.CO_SIMULATION), name, "hres run")
                .description();
        Optional<SignalFile> table = inputs.map(path -> new SignalFile(Setting.absent()
                .named("--input")
                .with("file", "'" + path.toString().replace("'", "''") + "'", "--input")));
        Map<String, Object> signals = new LinkedHashMap<>();
        for (Heading heading : table.map(SignalFile::headings).orElse(List.of())) {
            String input = description.find(heading.text()).isPresent() ? heading.text() : heading.name();
            boolean continuous = description
                    .find(input)
                    .map(variable -> variable.type().isFloat())
                    .orElse(true);
            signals.put(
                    input,
                    Map.of(
                            "file", inputs.orElseThrow().toString(),
                            "column", heading.text(),
                            "interpolation", continuous ? "linear" : "hold"));
        }
        Map<String, Object> component = Map.of("fmu", file.toString(), "standalone", true, "inputs", signals);
        Setting root = Setting.absent().with("components", Json.write(Map.of(name, component)), file.toString());
        root = Scenario.override(
                root, overrides.stream().map(each -> qualify(each, name)).toList());
        OptionalDouble end = table.isPresent() ? OptionalDouble.of(table.get().end()) : OptionalDouble.empty();
        return Scenario.of(withTime(root, description.defaultExperiment(), end, file.toString()), name);
    }

    /** A key that is not the scenario's is one of the FMU's variables. */
    private static String qualify(String override, String name) {
        String first = override.split("[.=]", -1)[0].strip();
        boolean ofScenario =
                ScenarioKeys.ROOT.keys().stream().anyMatch(key -> key.name().equals(first));
        return ofScenario ? override : "components." + name + ".parameters." + override;
    }

    private static Setting withTime(
            Setting root, ModelDescription.DefaultExperiment proposed, OptionalDouble inputEnd, String place) {
        Setting time = root.at(ScenarioKeys.TIME);
        double start = time.has(TimeReader.START)
                ? time.get(TimeReader.START)
                : proposed.startTime().orElse(0);
        double duration = time.find(TimeReader.DURATION)
                .orElse(inputEnd.orElse(proposed.stopTime().orElse(start + USUAL_DURATION) - start));
        double step = time.find(TimeReader.STEP).orElse(proposed.stepSize().orElse(duration / USUAL_STEPS));
        Map<String, Double> missing = new LinkedHashMap<>(Map.of("time.start", start, "time.step", step));
        missing.put("time.duration", Math.max(1, Math.floor(duration / step + 1e-6)) * step);
        proposed.tolerance().ifPresent(value -> missing.put("algorithm.solverTolerance", Math.min(value, 1e-2)));
        missing.keySet().removeAll(root.leaves().keySet());
        Setting complete = root;
        for (Map.Entry<String, Double> entry : missing.entrySet()) {
            complete = complete.with(entry.getKey(), entry.getValue().toString(), place);
        }
        return complete;
    }
}
