package org.hres.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunOutputsTest {
    @TempDir
    private Path out;

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.Release1#plants")
    void resultsKeepTheirColumnsAndUnits(String plant) throws IOException {
        Command.run(plant, out, "--set", "record={}");

        JsonNode units = Summary.in(out).root().path("units");
        Inventory columns = new Inventory(out);
        for (String name : Results.in(out).columns().keySet()) {
            columns.add(name, "unit=" + units.path(name).asText("none given"));
        }
        columns.assertKeeps(Inventory.read(Release1.plant(plant).resolve("columns.tsv")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("org.hres.release.Release1#plants")
    void aSummaryKeepsItsKeysAndTheirTypes(String plant) throws IOException {
        Command.run(plant, out);

        Summary.in(out).keys().assertKeeps(Summary.in(Release1.plant(plant)).keys());
    }

    @Test
    void thePausedRunsSummaryKeepsItsKeysAndTheirTypes() throws IOException {
        Command.run("look-ahead", out, "--stop-at", "50 s");

        Summary.in(out)
                .keys()
                .assertKeeps(Summary.in(Release1.plant("look-ahead").resolve("paused"))
                        .keys());
    }
}
