package org.hres.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.fmi.loader.Fmus;
import org.hres.quantity.NumberText;
import org.hres.results.Json;
import org.hres.settings.Setting;
import org.hres.system.FmuFile;
import org.hres.system.FmuLibrary;

/** The scenario that runs one FMU by itself, as its default experiment says. The component is named after the file. */
final class SingleFmu {
    private static final double USUAL_DURATION = 1;
    private static final int USUAL_STEPS = 500;

    private final Path file;
    private final String name;
    private final ModelDescription description;
    private final Consumer<String> warn;

    private SingleFmu(Path file, FmuLibrary library, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        name = Scenario.stem(file).replaceAll("[.\\p{Cc}]", "_").replaceAll("^(plant|weather)$", "$1_");
        description = library.get(new FmuFile(file, Fmus.Interface.CO_SIMULATION), name, "hres run")
                .description();
    }

    static Scenario scenario(
            Path file, List<String> overrides, Optional<Path> inputs, FmuLibrary library, Consumer<String> warn) {
        return new SingleFmu(file, library, warn).scenario(overrides, inputs);
    }

    private Scenario scenario(List<String> overrides, Optional<Path> inputs) {
        List<String> qualified = overrides.stream().map(this::qualify).toList();
        Setting given = Scenario.override(Setting.absent(), qualified);
        Setting time = given.at(ScenarioKeys.TIME);
        ModelDescription.DefaultExperiment proposed = description.defaultExperiment();
        double start = time.has(TimeReader.START)
                ? time.get(TimeReader.START)
                : proposed.startTime().orElse(0);
        Optional<InputTable> table = inputs.map(path -> new InputTable(path, description, start, warn));
        double duration = time.find(TimeReader.DURATION)
                .or(() -> table.map(InputTable::duration))
                .orElseGet(() -> proposedDuration(start));
        double step = time.find(TimeReader.STEP).orElseGet(() -> proposedStep(duration));

        Map<String, Object> component = Map.of(
                "fmu",
                file.toString(),
                "standalone",
                true,
                "inputs",
                table.map(InputTable::signals).orElse(Map.of()));
        Setting root = Setting.absent().with("components", Json.write(Map.of(name, component)), file.toString());
        if (table.isPresent()) {
            root = table.get().withTextEvents(root, name, step, duration);
        }
        root = Scenario.override(root, qualified);

        Map<String, Double> missing = new LinkedHashMap<>(Map.of("time.start", start, "time.step", step));
        missing.put("time.duration", time.has(TimeReader.DURATION) ? duration : wholeSteps(duration, step));
        proposed.tolerance().stream()
                .filter(value -> value > 0)
                .forEach(value -> missing.put("algorithm.solverTolerance", Math.max(1e-13, Math.min(value, 1e-2))));
        missing.keySet().removeAll(root.leaves().keySet());
        for (Map.Entry<String, Double> entry : missing.entrySet()) {
            root = root.with(entry.getKey(), entry.getValue().toString(), file.toString());
        }
        if (!given.has(ScenarioKeys.RECORD) && names(Causality.OUTPUT).findAny().isEmpty()) {
            warn.accept(file
                    + " has no outputs; hres info --all lists its variables, and you record one with --set \"record.variables=["
                    + name + "." + names(Causality.LOCAL).findFirst().orElse("NAME") + "]\"");
        }
        return Scenario.of(root, name);
    }

    private Stream<String> names(Causality causality) {
        return description.variables().values().stream()
                .filter(variable -> variable.causality() == causality)
                .map(ModelVariable::name);
    }

    /** A key that is not the scenario's is one of the FMU's variables, or else the choice of interface. */
    private String qualify(String override) {
        String first = override.split("[.=]", -1)[0].strip();
        if (ScenarioKeys.ROOT.keys().stream().anyMatch(key -> key.name().equals(first))) {
            return override;
        }
        boolean ofComponent =
                first.equals("interface") && description.find(first).isEmpty();
        return "components." + name + (ofComponent ? "." : ".parameters.") + override;
    }

    private double proposedDuration(double start) {
        double duration = description.defaultExperiment().stopTime().orElse(start + USUAL_DURATION) - start;
        if (duration > 0 && Double.isFinite(duration)) {
            return duration;
        }
        warn.accept(file + " proposes no end after its start, so the run lasts " + seconds(USUAL_DURATION)
                + "; see --set time.duration");
        return USUAL_DURATION;
    }

    /** The FMU's own, shortened if it can be to fit the run. */
    private double proposedStep(double duration) {
        double step = description.defaultExperiment().stepSize().stream()
                .filter(value -> value > 0 && Double.isFinite(value))
                .findAny()
                .orElse(duration / USUAL_STEPS);
        if (isWhole(duration, step) || !description.capabilities().canVaryStep()) {
            return step;
        }
        double fitting = duration / Math.ceil(duration / step);
        warn.accept(file + " proposes a step of " + seconds(step) + ", which does not divide the run of "
                + seconds(duration) + ", so the step is " + seconds(fitting) + "; see --set time.step");
        return fitting;
    }

    private double wholeSteps(double duration, double step) {
        double whole = Math.max(1, Math.floor(duration / step + 1e-6)) * step;
        if (!isWhole(duration, step)) {
            warn.accept("time.step of " + seconds(step) + " does not divide the run of " + seconds(duration)
                    + ", so that lasts " + seconds(whole) + "; see --set time.duration");
        }
        return whole;
    }

    private static boolean isWhole(double duration, double step) {
        return duration >= step / 2 && Math.abs(duration / step - Math.rint(duration / step)) <= 1e-6;
    }

    private static String seconds(double value) {
        return NumberText.rounded(value, 9) + " s";
    }
}
