package org.hres.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hres.input.InputException;
import org.hres.input.Warnings;
import org.hres.plant.PlantArchives;
import org.hres.results.WholeFile;
import org.hres.scenario.Setup;
import org.hres.scenario.SystemFile;
import org.hres.ssp.SspWriter;
import org.hres.system.BuiltIn;
import org.hres.system.FmuLibrary;
import org.hres.system.FmuSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres export}. */
@Command(description = "Write the built-in FMUs, or a scenario as an SSP archive.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "With --ssp: the scenario to export.")
    private @Nullable Path scenario;

    @Option(names = "--out", paramLabel = "DIR", description = "Write DIR/fmi2/WindTurbine.fmu and the others.")
    private @Nullable Path out;

    @Option(names = "--ssp", paramLabel = "FILE", description = "Write the scenario as this archive.")
    private @Nullable Path ssp;

    @Option(names = "--portable", description = "Use the FMUs with Linux, Windows and macOS binaries, and C sources.")
    private boolean portable;

    /** The tools that need FMUs of their own. */
    enum Tool {
        OPENMODELICA
    }

    @Option(
            names = "--for",
            paramLabel = "TOOL",
            description = "openmodelica: write DIR/openmodelica, with FMUs that it can import and a Modelica package.")
    private @Nullable Tool tool;

    @Mixin
    private ScenarioOptions options;

    @Override
    public Integer call() throws IOException {
        if (scenario == null && ssp == null && out != null) {
            if (tool == null) {
                exportFmus(out, "fmi2");
                exportFmus(out, "fmi3");
            } else {
                exportFmus(out, ModelicaPackage.FOLDER);
                exportPackage(out.resolve(ModelicaPackage.FOLDER));
            }
        } else if (tool != null) {
            throw new ParameterException(
                    spec.commandLine(),
                    scenario == null && ssp == null
                            ? "--for needs --out DIR"
                            : "--for takes no scenario; SCENARIO --ssp FILE runs in OMSimulator as it is");
        } else if (scenario != null && ssp != null && out == null) {
            exportSystem(scenario, ssp);
        } else {
            throw new ParameterException(spec.commandLine(), "give either --out DIR, or SCENARIO --ssp FILE");
        }
        return options.verdict(spec.commandLine().getErr());
    }

    private void exportFmus(Path top, String folder) throws IOException {
        for (String type : BuiltIn.types()) {
            Path target = top.resolve(folder).resolve(type + ".fmu");
            try (InputStream in = built(type, folder)) {
                WholeFile.write(target, in::transferTo);
            }
            spec.commandLine().getOut().println(Hres.oneLine(target.toString()));
        }
    }

    private void exportPackage(Path folder) throws IOException {
        for (Map.Entry<String, String> file : ModelicaPackage.files().entrySet()) {
            Path target = folder.resolve(file.getKey());
            WholeFile.write(target, file.getValue());
            spec.commandLine().getOut().println(Hres.oneLine(target.toString()));
        }
    }

    private void exportSystem(Path source, Path target) throws IOException {
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".ssp")) {
            throw new InputException("--ssp " + target, "the name must end in .ssp");
        }
        Warnings warnings = options.warnings(spec.commandLine().getErr());
        try (FmuLibrary library = new FmuLibrary(options.engine)) {
            Setup setup = SystemFile.read(source, options.overrides, library, warnings);
            SspWriter writer = PlantArchives.writer(setup.plant(), library, warnings);
            WholeFile.write(target, stream -> writer.write(stream, this::archive));
        }
        spec.commandLine().getOut().println(Hres.oneLine(target.toString()));
    }

    private InputStream archive(FmuSource source) throws IOException {
        return source instanceof BuiltIn builtIn ? built(builtIn.type(), "fmi2") : source.archive();
    }

    private InputStream built(String type, String folder) throws IOException {
        String path = folder + "/" + type + ".fmu";
        return portable ? Files.newInputStream(portableFile(type, path)) : new BuiltIn(type).built(path);
    }

    /** A release keeps them in {@code fmus}; a checkout, where each module's build leaves them. */
    private static Path portableFile(String type, String path) throws IOException {
        Path home = Path.of(System.getProperty("hres.home", "."));
        List<Path> folders = new ArrayList<>(List.of(home.resolve("fmus")));
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(home, "fmu-*")) {
            modules.forEach(module -> folders.add(module.resolve("target/portable")));
        }
        return folders.stream()
                .map(folder -> folder.resolve(path))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("--portable", "this build of HRES has no portable " + type + ".fmu"));
    }
}
