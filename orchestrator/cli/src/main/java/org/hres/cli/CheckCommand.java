package org.hres.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hres.input.Warnings;
import org.hres.plant.PlantMember;
import org.hres.quantity.NumberText;
import org.hres.review.PlantOutline;
import org.hres.review.StartedPlant;
import org.hres.roles.Role;
import org.hres.run.Run;
import org.hres.scenario.Setup;
import org.hres.scenario.SystemFile;
import org.hres.summary.WeatherSummary;
import org.hres.system.FmuLibrary;
import org.hres.system.Timeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres check}. */
@Command(description = "Print the plant as it is understood, and its warnings, without running it or writing a file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A .yaml scenario, or an .ssp.")
    private Path file;

    @Mixin
    private ScenarioOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Warnings warnings = options.warnings(spec.commandLine().getErr());
        try (FmuLibrary library = new FmuLibrary(options.engine)) {
            Setup setup = SystemFile.read(file, options.overrides, library, warnings);
            try (Run run = new Run(setup, setup.plant(), library, warnings)) {
                Terminal.print(PlantOutline.of(run.started()), out);
                Terminal.print(members(run.started()), out);
                Terminal.print(conditions(setup), out);
            }
        }
        int count = warnings.list().size();
        out.println(count == 0 ? "No warnings" : count + (count == 1 ? " warning" : " warnings"));
        return options.verdict(spec.commandLine().getErr());
    }

    private static Map<String, String> members(StartedPlant started) {
        Map<String, String> lines = new LinkedHashMap<>();
        for (PlantMember member : started.plant().members()) {
            if (member.role() != Role.INNER_JUNCTION) {
                lines.put(member.name(), PlantOutline.of(started, member));
            }
        }
        return lines;
    }

    private static Map<String, String> conditions(Setup setup) {
        Timeline time = setup.system().timeline();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Time",
                String.format(Locale.ROOT, "%,d steps of %s s", time.steps(), NumberText.rounded(time.step(), 9)));
        setup.weather().flatMap(WeatherSummary::start).ifPresent(start -> lines.put("Start", start));
        List<String> notes = setup.weather().map(WeatherSummary::notes).orElse(List.of());
        for (int i = 0; i < notes.size(); i++) {
            lines.put("File " + (i + 1), notes.get(i));
        }
        return lines;
    }
}
