package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SspIT {
    private static final double TOLERANCE = 1e-9;

    @Test
    void aReleasedArchiveRunsAsItsAnnotationsSay(@TempDir Path work) throws IOException {
        Path out = work.resolve("out");

        Command.hres("run", StoredSsp.pack(work.resolve("plant.ssp")), "--out", out);

        Path stored = Release1.file("ssp");
        Results.in(out).assertMatches(Results.in(stored), TOLERANCE);
        Summary summary = Summary.in(out);
        Summary released = Summary.in(stored);
        summary.keys().assertKeeps(released.keys());
        summary.assertEnergiesMatch(released, TOLERANCE);
        assertThat(members(summary)).containsExactlyInAnyOrderElementsOf(members(released));
    }

    /** The roles and steps, which leave out the players and the inner Junctions. */
    private static List<String> members(Summary summary) {
        return summary.root()
                .path("components")
                .propertyStream()
                .map(member ->
                        member.getKey() + ": " + member.getValue().path("type").asText() + " at "
                                + member.getValue().path("step").asDouble() + " s")
                .toList();
    }
}
