package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.cli.Hres;
import org.hres.results.FolderLock;
import org.hres.results.NamedStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong with a run's folder is said with its name, and costs no earlier results. */
class OutputFaultsTest {
    @TempDir
    Path work;

    @Test
    void aSecondRunIntoAFolderIsRefusedWhileTheFirstGoesOn() throws IOException {
        Path folder = work.resolve("busy");
        try (FolderLock first = FolderLock.take(folder)) {
            StringWriter err = new StringWriter();

            assertThat(run(first.folder(), err)).isEqualTo(2);
            assertThat(err.toString()).contains(folder + ": a run or a study is already running here");
        }

        assertThat(run(folder, new StringWriter())).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("results.csv", "summary.json", "report.html");
    }

    @Test
    void aWriteToAFullDiskNamesTheFileAndIsNoFaultOfTheInput() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));

        try (NamedStream stream = new NamedStream(full)) {
            assertThatThrownBy(() -> stream.write(1))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("/dev/full: ");
        }
    }

    private static int run(Path folder, StringWriter err) {
        return Hres.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "run",
                HresCall.fault("event-cuts-weather").toString(),
                "--engine",
                "jvm",
                "--out",
                folder.toString());
    }
}
