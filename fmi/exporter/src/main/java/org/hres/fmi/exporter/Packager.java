package org.hres.fmi.exporter;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.Field;
import org.hres.fmi.compiler.Platform;
import org.hres.fmi.compiler.Sources;
import org.hres.fmi.component.Component;
import org.hres.fmi.metadata.BuildDescription;
import org.hres.fmi.metadata.Declaration;
import org.hres.fmi.metadata.DescriptionWriter;
import org.hres.fmi.metadata.DocumentationPage;
import org.hres.fmi.metadata.FmiVersion;
import org.hres.fmi.metadata.ModelicaBlock;
import org.hres.fmi.metadata.ReferenceResult;
import org.hres.fmi.runtime.Flavour;

/** Puts together one component's FMU for one version of the standard. */
final class Packager {
    /** Gives the entry points the prefix that the standard asks of a source FMU. */
    private static final String PREFIXED_ENTRY_POINTS = """
            #if !defined(%1$s_FUNCTION_PREFIX) && !defined(DISABLE_PREFIX) && !defined(%2$s_EXPORTS)
            #define %1$s_FUNCTION_PREFIX %2$s_
            #endif
            """;

    private final ReproducibleZip archive = new ReproducibleZip();
    private final Declaration declaration;
    private final FmiVersion version;
    private final Flavour flavour;
    private final String release;
    private final String name;
    private final List<String> compiledFiles = new ArrayList<>();

    /** Starts with all that needs no compiler, so that a faulty component fails the build early. */
    Packager(Supplier<Component> components, FmiVersion version, Flavour flavour, String release) throws IOException {
        this.flavour = flavour;
        this.version = version;
        this.release = release;
        declaration = new Declaration(components.get());
        name = declaration.component().name();
        archive.put("documentation/index.html", DocumentationPage.write(declaration, version, release));
        archive.put("documentation/licenses/license.txt", resource("notices.txt"));
        archive.put("documentation/licenses/Apache-2.0.txt", resource("LICENSE"));
        archive.put("documentation/licenses/Hipparchus-LICENSE.txt", hipparchus("LICENSE.txt"));
        archive.put("documentation/licenses/Hipparchus-NOTICE.txt", hipparchus("NOTICE.txt"));
        archive.put(version == FmiVersion.FMI2 ? "model.png" : "terminalsAndIcons/icon.png", resource("icon.png"));
        String extra = "extra/" + ReferenceResult.STANDARD + "/";
        archive.put(extra + "fmi-ls-manifest.xml", ReferenceResult.manifest());
        archive.put(extra + ReferenceResult.FILE, ReferenceResult.table(new Declaration(components.get())));
    }

    /** FMPy looks for an FMI 2 library for Apple's ARM machines in the folder of the Intel ones, so that holds both. */
    void addLibraries(List<Platform> platforms, Path libraries) throws IOException {
        for (Platform platform : platforms) {
            byte[] library = Files.readAllBytes(platform.library(libraries, version));
            if (version == FmiVersion.FMI2
                    && platform == Platform.MACOS_X86_64
                    && platforms.contains(Platform.MACOS_AARCH64)) {
                library = UniversalLibrary.of(
                        library, Files.readAllBytes(Platform.MACOS_AARCH64.library(libraries, version)));
            }
            archive.put(platform.pathInFmu(version, name), library);
            if (version == FmiVersion.FMI2 && platforms.equals(List.of(Platform.MACOS_AARCH64))) {
                archive.put(Platform.MACOS_X86_64.pathInFmu(version, name), library);
            }
        }
    }

    void addSources(Sources sources) throws IOException {
        for (String file : sources.files(version)) {
            archive.put("sources/" + file, Files.readAllBytes(sources.folder().resolve(file)));
        }
        StringBuilder entryPoints = new StringBuilder(PREFIXED_ENTRY_POINTS.formatted(version.name(), name));
        Sources.entryPoints(version).forEach(file -> entryPoints.append("#include \"" + file + "\"\n"));
        archive.put("sources/" + name + ".c", entryPoints.toString());
        compiledFiles.add(name + ".c");
        compiledFiles.addAll(Sources.common());
        archive.put(
                "sources/buildDescription.xml", BuildDescription.write(name, compiledFiles, Sources.JAVA_ARITHMETIC));
    }

    void write(Path folder) throws IOException {
        archive.put(
                "modelDescription.xml",
                new DescriptionWriter(declaration, version, flavour).write(release, compiledFiles));
        Path target = folder.resolve(flavour == Flavour.STANDARD ? version.prefix() : "openmodelica");
        archive.write(target.resolve(name + ".fmu"));
        if (flavour == Flavour.OPEN_MODELICA) {
            Files.writeString(target.resolve(name + ".mo"), ModelicaBlock.write(declaration));
        }
    }

    /** Reads from Hipparchus's own jar, since many on the class path have files of these names. */
    private static byte[] hipparchus(String file) throws IOException {
        URL jar = Field.class.getProtectionDomain().getCodeSource().getLocation();
        try (InputStream content =
                URI.create("jar:" + jar + "!/META-INF/" + file).toURL().openStream()) {
            return content.readAllBytes();
        }
    }

    private static byte[] resource(String file) throws IOException {
        try (InputStream content = Packager.class.getResourceAsStream(file)) {
            return content.readAllBytes();
        }
    }
}
