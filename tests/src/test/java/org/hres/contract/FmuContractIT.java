package org.hres.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hres.fmi.component.Component;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs the contract suite in {@code tests/c} on both FMUs of every component. It watches the process through /proc. */
@EnabledOnOs(OS.LINUX)
class FmuContractIT {
    @TempDir
    private static Path work;

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    List<DynamicTest> everyFmuKeepsTheContract() throws IOException {
        String program = work.resolve("contract").toString();
        run("sh", "c/build.sh", "contract", program, "cc");
        List<String> checks = run(program);
        List<DynamicTest> tests = new ArrayList<>();
        for (Component component : ServiceLoader.load(Component.class)) {
            for (String version : List.of("fmi2", "fmi3")) {
                String fmu = version + "/" + component.name() + ".fmu";
                tests.add(dynamicTest(fmu + " standsAlone", () -> standsAlone(unpack(fmu), version)));
                for (String check : checks) {
                    tests.add(dynamicTest(
                            fmu + " " + check, () -> run(program, unpack(fmu).toString(), check)));
                }
            }
        }
        assertThat(checks).isNotEmpty();
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** The library exports all of FMI and nothing else, and needs only the parts of the C library. */
    private static void standsAlone(Path folder, String version) throws IOException {
        String library;
        try (Stream<Path> files = Files.walk(folder.resolve("binaries"))) {
            library = files.filter(Files::isRegularFile).findAny().orElseThrow().toString();
        }
        assertThat(run("nm", "--dynamic", "--defined-only", "--portability", library))
                .hasSize(version.equals("fmi2") ? 44 : 75)
                .allMatch(symbol -> symbol.startsWith(version));
        assertThat(run("readelf", "--dynamic", library))
                .filteredOn(line -> line.contains("(NEEDED)"))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*\\[(libc|libm|libpthread|ld-linux[-\\w]*)\\.so.*"));
    }

    private static Path unpack(String fmu) throws IOException {
        Path folder = Files.createTempDirectory(work, fmu.replace('/', '-'));
        InputStream resource = FmuContractIT.class.getResourceAsStream("/fmus/" + fmu);
        assertThat(resource).as(fmu).isNotNull();
        try (ZipInputStream zip = new ZipInputStream(resource)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return folder;
    }

    private static List<String> run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s%n%s", String.join(" ", command), output)
                .isZero();
        return output.lines().toList();
    }
}
