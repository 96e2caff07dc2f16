package org.hres.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.fmi.loader.Fmus;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.hres.quantity.NumberText;
import org.hres.system.BuiltIn;
import org.hres.system.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres info}. */
@Command(name = "info", description = "Describe an FMU and list its variables, without running any of its code.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class InfoCommand implements Callable<Integer> {
    /** A longer cell pushes the rest of its own row aside, and not the whole column. */
    private static final int WIDEST_COLUMN = 36;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FMU", description = "An .fmu file, or a built-in type such as WindTurbine.")
    private Path given;

    @Option(names = "--all", description = "List the local variables too.")
    private boolean all;

    @Override
    public Integer call() {
        try (Fmu fmu = open()) {
            ModelDescription description = fmu.description();
            print(summary(description));
            list(description, "Structural parameters", Causality.STRUCTURAL_PARAMETER);
            list(description, "Parameters", Causality.PARAMETER);
            list(description, "Inputs", Causality.INPUT);
            list(description, "Outputs", Causality.OUTPUT);
            list(description, "Calculated parameters", Causality.CALCULATED_PARAMETER);
            if (all) {
                list(description, "Local variables", Causality.LOCAL);
            }
        }
        return 0;
    }

    private Fmu open() {
        String name = given.toString();
        if (BuiltIn.types().contains(name) && !Files.isRegularFile(given)) {
            return new BuiltIn(name).open(Engine.FMU);
        }
        if (!Files.exists(given) && name.matches("\\w+")) {
            throw new InputException(
                    name, "is neither a file nor a built-in type" + Suggestions.hint(name, BuiltIn.types()));
        }
        return Fmus.open(given);
    }

    private static List<List<String>> summary(ModelDescription description) {
        ModelDescription.Capabilities can = description.capabilities();
        ModelDescription.DefaultExperiment run = description.defaultExperiment();
        String interfaces = can.modelExchange() ? "Model Exchange" : "";
        if (can.coSimulation()) {
            interfaces = "Co-Simulation" + (can.modelExchange() ? ", " : "") + interfaces;
        }
        String saving =
                can.canSaveState() ? "yes, but not to a file: no checkpoints" : "no: no rollback or checkpoints";
        List<String> proposed = new ArrayList<>();
        propose(proposed, "start", run.startTime(), " s");
        propose(proposed, "stop", run.stopTime(), " s");
        propose(proposed, "step", run.stepSize(), " s");
        propose(proposed, "tolerance", run.tolerance(), "");
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Model", description.modelName()),
                List.of("Description", description.description()),
                List.of("Exported by", description.generationTool()),
                List.of("FMI", description.fmiVersion() + ": " + interfaces),
                List.of(
                        "Platforms",
                        description.platforms().isEmpty() ? "none" : String.join(", ", description.platforms())),
                List.of("Variable step", can.canVaryStep() ? "yes" : "no"),
                List.of("Saves its state", can.canSerializeState() ? "yes" : saving),
                List.of("Default run", String.join(", ", proposed))));
        rows.removeIf(row -> row.get(1).isEmpty());
        return rows;
    }

    private static void propose(List<String> parts, String name, OptionalDouble value, String unit) {
        value.ifPresent(number -> parts.add(name + " " + NumberText.of(number) + unit));
    }

    private void list(ModelDescription description, String title, Causality causality) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(title, "Type", "Start", "Unit", "Description"));
        for (ModelVariable variable : description.variables().values()) {
            if (variable.causality() == causality) {
                boolean tunable =
                        causality == Causality.PARAMETER && variable.variability() == ModelVariable.Variability.TUNABLE;
                String items = String.join(", ", variable.items().keySet());
                rows.add(List.of(
                        "  " + variable.name(),
                        variable.type().name().toLowerCase(Locale.ROOT),
                        start(variable),
                        variable.unit() == null ? "" : variable.unit().name(),
                        (variable.description()
                                        + (items.isEmpty() ? "" : " (" + items + ")")
                                        + (tunable ? " [tunable]" : ""))
                                .strip()));
            }
        }
        if (rows.size() > 1) {
            spec.commandLine().getOut().println();
            print(rows);
        }
    }

    private static String start(ModelVariable variable) {
        String start = Objects.requireNonNullElse(variable.start(), "");
        if (variable.type().isFloat() && !start.isEmpty()) {
            return NumberText.of(Element.parseNumber(start));
        }
        return variable.items().entrySet().stream()
                .filter(item -> item.getValue().toString().equals(start))
                .map(item -> item.getKey())
                .findFirst()
                .orElse(start);
    }

    private void print(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Math.min(row.get(i).length(), WIDEST_COLUMN));
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(2 + Math.max(0, widths[i] - row.get(i).length())));
            }
            out.println(Hres.oneLine(line.toString()).stripTrailing());
        }
    }
}
