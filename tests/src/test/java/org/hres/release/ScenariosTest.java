package org.hres.release;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenariosTest {
    private static final double TOLERANCE = 1e-9;

    /** Limits and demands are left out: other values of them can give the same flows. */
    private static final String METERED = "time|plant\\..*|.*[eE]nergy";

    @TempDir
    private Path out;

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.Release1#plants")
    void aReleasedScenarioGivesTheSamePlantPowersAndEnergies(String plant) throws IOException {
        Command.run(plant, out);

        Results.in(out).assertMatches(Results.in(Release1.plant(plant)).only(METERED), TOLERANCE);
        Summary.in(out).assertEnergiesMatch(Summary.in(Release1.plant(plant)), TOLERANCE);
    }
}
