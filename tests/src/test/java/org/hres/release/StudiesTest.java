package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesTest {
    @TempDir
    private Path out;

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"montecarlo", "size"})
    void aStudyKeepsItsSummaryKeysAndItsColumns(String study) throws IOException {
        carryOut(study);

        Summary.in(out).keys().assertKeeps(Summary.in(stored(study)).keys());
        for (Path table : stored(study, ".csv")) {
            Results.read(out.resolve(table.getFileName()))
                    .headings()
                    .assertKeeps(Results.read(table).headings());
        }
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"montecarlo", "size"})
    void theRunsOfAReleasedJournalAreTakenUpAndNotRunAgain(String study) throws IOException {
        for (Path journal : stored(study, ".hres")) {
            Files.copy(journal, out.resolve(journal.getFileName()));
        }

        String printed = carryOut(study);

        assertThat(printed).contains("Runs: 3, 3 from the journal");
        for (Path table : stored(study, ".csv")) {
            Results.read(out.resolve(table.getFileName())).assertMatches(Results.read(table), 1e-12);
        }
    }

    private String carryOut(String study) {
        return Command.hres(
                study, Release1.file("studies/plant.yaml"), "--engine", "jvm", "--threads", 1, "--out", out);
    }

    private static Path stored(String study) {
        return Release1.file("studies").resolve(study);
    }

    private static List<Path> stored(String study, String ending) throws IOException {
        List<Path> files = Release1.files(stored(study)).stream()
                .filter(file -> file.toString().endsWith(ending))
                .toList();
        assertThat(files).as("the stored %s files", ending).isNotEmpty();
        return files;
    }
}
