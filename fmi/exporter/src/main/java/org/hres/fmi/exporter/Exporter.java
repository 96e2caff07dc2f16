package org.hres.fmi.exporter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.hres.fmi.compiler.Sources;
import org.hres.fmi.compiler.Toolchain;
import org.hres.fmi.component.Component;
import org.hres.fmi.metadata.FmiVersion;
import org.hres.fmi.runtime.Flavour;

/** Builds the FMUs of every component on the class path. Maven runs it in each module that lists one. */
public final class Exporter {
    private final Path work;
    private final Path hostFmus;
    private final Path portableFmus;
    private final String release;
    private final List<Path> classPath = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();

    Exporter(Path target, String release) {
        this.release = release;
        work = target.resolve("native");
        hostFmus = target.resolve("classes").resolve("fmus");
        portableFmus = target.resolve("portable");
    }

    /**
     * Runs the build.
     *
     * @param arguments the module's target folder, the release, and "true" to build the portable FMUs as well
     */
    public static void main(String[] arguments) {
        Path target = Path.of(arguments[0]).toAbsolutePath();
        try {
            new Exporter(target, arguments[1]).export(Boolean.parseBoolean(arguments[2]));
        } catch (IOException | IllegalArgumentException | IllegalStateException failure) {
            System.err.println("[ERROR] " + failure.getMessage());
            System.exit(1);
        }
    }

    void export(boolean portable) throws IOException {
        List<Toolchain> crossCompilers = portable ? Toolchain.portable() : List.of();
        String classes = release + " " + FileDigest.of(classPath, hostFmus);
        export(hostFmus, classes, List.of(Toolchain.host()), false);
        if (portable) {
            export(portableFmus, classes, crossCompilers, true);
        }
    }

    private void export(Path folder, String classes, List<Toolchain> toolchains, boolean withSources)
            throws IOException {
        String name = folder.getFileName().toString();
        String settings = toolchains.stream().map(Toolchain::settings).toList().toString();
        step(folder).run(classes + settings, () -> {
            List<Packager> packagers = packagers();
            Sources sources = new Sources(work.resolve("sources"));
            step(sources.folder()).run(classes, () -> sources.generate(classPath));
            // A change in a class that this module does not use leaves the C as it was.
            Path libraries = work.resolve(name + "-libraries");
            step(libraries).run(FileDigest.of(List.of(sources.folder())) + settings, () -> {
                for (Toolchain toolchain : toolchains) {
                    toolchain.build(sources, libraries);
                }
            });
            for (Packager packager : packagers) {
                packager.addLibraries(
                        toolchains.stream().map(Toolchain::platform).toList(), libraries);
                if (withSources) {
                    packager.addSources(sources);
                }
                packager.write(folder);
            }
        });
    }

    private List<Packager> packagers() throws IOException {
        List<Packager> packagers = new ArrayList<>();
        for (ServiceLoader.Provider<Component> provider :
                ServiceLoader.load(Component.class).stream().toList()) {
            for (FmiVersion version : FmiVersion.values()) {
                packagers.add(new Packager(provider, version, Flavour.STANDARD, release));
            }
            packagers.add(new Packager(provider, FmiVersion.FMI2, Flavour.OPEN_MODELICA, release));
        }
        return packagers;
    }

    private Step step(Path output) {
        return new Step(output, work.resolve(output.getFileName() + ".stamp"));
    }
}
