package org.hres.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What it takes to run the programs in {@code tests/c} on an FMU. */
final class ContractRig {
    private ContractRig() {}

    /** Unpacks an FMU on the class path, such as {@code fmi3/Grid.fmu}, into a new folder below another. */
    static Path unpack(String fmu, Path work) throws IOException {
        Path folder = Files.createTempDirectory(work, fmu.replace('/', '-'));
        InputStream resource = ContractRig.class.getResourceAsStream("/fmus/" + fmu);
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

    /** The one library of an unpacked FMU that was built for this machine. */
    static Path libraryIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("binaries"))) {
            return files.filter(Files::isRegularFile).findAny().orElseThrow();
        }
    }

    /** Runs a command that has to succeed, and gives the lines that it prints. */
    static List<String> run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s%n%s", String.join(" ", command), output)
                .isZero();
        return output.lines().toList();
    }
}
