package org.hres.fmi.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hres.fmi.metadata.FmiVersion;

/** A folder with all the C of a module: the hand-written files, and what TeaVM generated below them. */
public record Sources(Path folder) {
    /** What the generated C needs in order to compute as Java does, and alike on every platform. */
    public static final List<String> JAVA_ARITHMETIC = List.of("-fwrapv", "-fno-strict-aliasing", "-ffp-contract=off");

    /** The file that includes the generated C. */
    static final String RUNTIME = "runtime.c";

    static final List<String> SHARED = List.of("instance.c", "platform.c");

    private static final List<String> INCLUDED =
            List.of("heap.c", "idle.c", "instance.h", "java.h", "objects.c", "platform.h", "runtime.h");

    /** Fills the empty folder, for the components on a class path. */
    public void generate(List<Path> classPath) throws IOException {
        Translator.translate(classPath, folder.resolve("generated"));
        for (FmiVersion version : FmiVersion.values()) {
            for (String name : handWritten(version)) {
                try (InputStream file = Sources.class.getResourceAsStream("c/" + name)) {
                    Files.write(folder.resolve(name), file.readAllBytes());
                }
            }
        }
    }

    /** The files with a version's entry points. */
    public static List<String> entryPoints(FmiVersion version) {
        return List.of(version.prefix() + ".c", version.prefix() + "_absent.c");
    }

    /** The other files that are compiled on their own. */
    public static List<String> common() {
        return Stream.concat(SHARED.stream(), Stream.of(RUNTIME)).toList();
    }

    /** Every file that a version needs, relative to the folder and with forward slashes. */
    public List<String> files(FmiVersion version) throws IOException {
        try (Stream<Path> generated = Files.walk(folder.resolve("generated"))) {
            Stream<String> names = generated
                    .filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'));
            return Stream.concat(handWritten(version).stream(), names).toList();
        }
    }

    private static List<String> handWritten(FmiVersion version) {
        return Stream.of(common(), INCLUDED, entryPoints(version), List.of(version.prefix() + "_abi.h"))
                .flatMap(List::stream)
                .toList();
    }
}
