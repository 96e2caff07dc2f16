package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CheckpointsTest {
    private static final double TOLERANCE = 1e-12;

    @TempDir
    private Path work;

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.Release1#plants")
    void aReleasedCheckpointResumesToTheRowsOfTheUnbrokenRun(String plant) throws IOException {
        Path resumed = Command.run(plant, work.resolve("resumed"), "--resume", paused(plant));

        assertEndsAsTheUnbrokenRun(plant, resumed);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.Release1#plants")
    void aRunResumedFromAReleasedCheckpointPausesAndResumesAgain(String plant) throws IOException {
        Path paused = paused(plant);
        int rows = Results.in(paused).times().size();
        String later = Results.in(Release1.plant(plant)).times().get(rows + 1);

        Path pausedAgain = Command.run(plant, work.resolve("again"), "--resume", paused, "--stop-at", later + " s");
        Path resumed = Command.run(plant, work.resolve("resumed"), "--resume", pausedAgain);

        assertThat(Results.in(pausedAgain).times()).hasSize(rows + 2);
        assertEndsAsTheUnbrokenRun(plant, resumed);
    }

    @Test
    void aReleasedCheckpointGoesOnWithItsPresetAsItWas() throws IOException {
        Path stored = Release1.file("preset");
        Path paused = Release1.copy(stored.resolve("paused"), work.resolve("paused"));

        Command.hres(
                "run",
                stored.resolve("plant.yaml"),
                "--engine",
                "jvm",
                "--out",
                work.resolve("resumed"),
                "--resume",
                paused);

        Results.in(work.resolve("resumed")).assertMatches(Results.in(stored), TOLERANCE);
    }

    private Path paused(String plant) throws IOException {
        return Release1.copy(Release1.plant(plant).resolve("paused"), work.resolve("paused"));
    }

    private static void assertEndsAsTheUnbrokenRun(String plant, Path resumed) throws IOException {
        Results unbroken = Results.in(Release1.plant(plant));
        Results results = Results.in(resumed);
        assertThat(results.columns().keySet())
                .containsExactlyElementsOf(unbroken.columns().keySet());
        results.assertMatches(unbroken, TOLERANCE);
        Summary.in(resumed).assertEnergiesMatch(Summary.in(Release1.plant(plant)), TOLERANCE);
    }
}
