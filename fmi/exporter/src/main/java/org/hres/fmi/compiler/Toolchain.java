package org.hres.fmi.compiler;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hres.fmi.metadata.FmiVersion;

/**
 * A C compiler for one platform.
 *
 * @param command the program and its first arguments
 */
public record Toolchain(Platform platform, List<String> command) {
    private static final List<String> OPTIONS = List.of(
            "-std=gnu11",
            "-O2",
            "-g0",
            "-fPIC",
            "-fvisibility=hidden",
            "-fno-math-errno",
            "-ffunction-sections",
            "-fdata-sections",
            "-U_FORTIFY_SOURCE",
            "-DHRES_OWN_BUILD");

    private static final List<List<String>> ZIG_COMMANDS = List.of(List.of("zig"), List.of("python3", "-m", "ziglang"));

    /** The compiler in the variable CC, or else {@code cc}. */
    public static Toolchain host() {
        String compiler = System.getenv().getOrDefault("CC", "");
        return new Toolchain(Platform.host(), List.of((compiler.isBlank() ? "cc" : compiler.strip()).split("\\s+")));
    }

    /** {@code zig cc}, for every platform. */
    public static List<Toolchain> portable() {
        List<String> zig = ZIG_COMMANDS.stream()
                .filter(Toolchain::isZig)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the portable build needs zig: put it on the PATH, "
                        + "or run \"python3 -m pip install ziglang\""));
        return Stream.of(Platform.values())
                .map(platform -> new Toolchain(platform, join(zig, List.of("cc", "-target", platform.zigTarget()))))
                .toList();
    }

    /** All that decides, beside the sources, what it builds. */
    public String settings() {
        return String.join(" ", join(join(command, OPTIONS), join(Sources.JAVA_ARITHMETIC, platform.linkOptions())));
    }

    /** Compiles the generated C once, and links it with each version's entry points. */
    public void build(Sources sources, Path work) throws IOException {
        Path folder = Files.createDirectories(work.resolve(platform.tuple()));
        List<String> common = new ArrayList<>();
        common.add(compile(sources, Sources.RUNTIME, join(Sources.JAVA_ARITHMETIC, List.of("-w")), folder));
        for (String file : Sources.SHARED) {
            common.add(compile(sources, file, List.of(), folder));
        }
        for (FmiVersion version : FmiVersion.values()) {
            String library = platform.library(work, version).getFileName().toString();
            List<String> arguments = new ArrayList<>(List.of("-shared", "-o", library));
            for (String file : Sources.entryPoints(version)) {
                arguments.add(compile(sources, file, List.of(), folder));
            }
            run(join(command, join(arguments, join(common, platform.linkOptions()))), folder);
        }
    }

    /** Runs in the sources' folder, so that no path of this machine ends up in the library. */
    private String compile(Sources sources, String file, List<String> extra, Path folder) throws IOException {
        String object = file.replace(".c", ".o");
        List<String> files = List.of(
                "-c", file, "-o", folder.resolve(object).toAbsolutePath().toString());
        run(join(join(command, OPTIONS), join(extra, files)), sources.folder());
        return object;
    }

    private static boolean isZig(List<String> candidate) {
        try {
            run(join(candidate, List.of("version")), Path.of("."));
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    private static void run(List<String> command, Path folder) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            throw new IOException(
                    "cannot run the C compiler \"" + command.get(0) + "\"; install one, or name it in CC", absent);
        }
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
