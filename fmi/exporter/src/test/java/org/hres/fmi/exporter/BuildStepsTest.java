package org.hres.fmi.exporter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildStepsTest {
    @TempDir
    private Path folder;

    private int runs;

    @Test
    void aStepRunsAgainOnlyWhenItsInputsOrItsOutputChange() throws IOException {
        Path product = folder.resolve("output/product");
        Step step = new Step(folder.resolve("output"), folder.resolve("stamp"));
        Step.Work work = () -> Files.writeString(product, "run " + ++runs);

        step.run("a", work);
        step.run("a", work);
        assertThat(runs).isEqualTo(1);
        step.run("b", work);
        assertThat(runs).isEqualTo(2);
        Files.delete(product);
        step.run("b", work);
        assertThat(product).hasContent("run 3");
    }

    @Test
    void theManualIsStaleUntilItsTablesAreWritten() throws IOException {
        Path page = Files.writeString(folder.resolve("Probe.md"), "# Probe\n\n## Variables\nold\n");

        assertThatThrownBy(() -> ManualTables.update(new Probe(), page, false)).hasMessageContaining("is stale");
        ManualTables.update(new Probe(), page, true);
        ManualTables.update(new Probe(), page, false);

        assertThat(Files.readString(page))
                .startsWith("# Probe\n\n## Variables\n\n### Inputs")
                .doesNotContain("\nold")
                .contains("| `megabytes` |  | 0 | ≥ 0, ≤ 9999 | Memory to take \\| hold | ")
                .contains("| `x` |  | 1 |  | Argument | 120 |");
    }
}
