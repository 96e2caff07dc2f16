package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hres.api.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiTest {
    private static final String PACKAGE = "org/hres/api";

    @TempDir
    private Path work;

    @Test
    void programsWrittenAgainstTheReleaseStillLinkAndCompile() throws IOException, URISyntaxException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));

        List<JApiClass> classes = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(Release1.file("api.jar").toFile(), "1"),
                        new JApiCmpArchive(todaysJar().toFile(), "today"));

        assertThat(classes).extracting(JApiClass::getFullyQualifiedName).contains(Simulation.class.getName());
        // The comparison also judges members that no program can reach, until they are filtered out.
        Options reachable = Options.newDefault();
        reachable.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(reachable).filter(classes);
        assertThat(classes.stream().allMatch(type -> type.isBinaryCompatible() && type.isSourceCompatible()))
                .withFailMessage(() -> report(classes))
                .isTrue();
    }

    /** The package alone, from whichever jar or folder of classes holds it. */
    private Path todaysJar() throws IOException, URISyntaxException {
        Path source = Path.of(Simulation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(source)) {
            return pack(source.resolve(PACKAGE));
        }
        try (FileSystem jar = FileSystems.newFileSystem(source)) {
            return pack(jar.getPath(PACKAGE));
        }
    }

    private Path pack(Path folder) throws IOException {
        Path jar = work.resolve("api.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Path file : Release1.files(folder)) {
                if (file.toString().endsWith(".class")) {
                    zip.putNextEntry(new ZipEntry(PACKAGE + "/" + file.getFileName()));
                    Files.copy(file, zip);
                }
            }
        }
        return jar;
    }

    private static String report(List<JApiClass> classes) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        return "org.hres.api has changed; ! marks a binary break, and * a source break.\n"
                + new StdoutOutputGenerator(options, new ArrayList<>(classes)).generate();
    }
}
