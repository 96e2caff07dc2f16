package org.hres.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredRunTest {
    private static final String SUMMARY = """
            {"formatVersion": 1, "name": "run", "status": "complete",
             "time": {"start": 0, "end": 2, "step": 1, "steps": 2, "rejectedSteps": 0},
             "units": {"time": "s", "=a.power": "", "b.label": ""},
             "components": {"=a": {"type": "A", "standalone": true, "step": 1, "final": {"power": 6}}},
             "inputs": {}, "engine": "fmu", "aLaterKey": {"value": 1},
             "warnings": []}
            """;
    private static final String RESULTS = "time,'=a.power,b.label\n0,4,x\n1,5,\"two,\nlines\"\n2,6,y\n";

    @TempDir
    Path folder;

    @Test
    void rowsAreReadBackPastGuardedNamesAndText() throws IOException {
        Trace trace = read(SUMMARY, RESULTS).digest().trace("=a.power").orElseThrow();
        assertThat(trace.x()).containsExactly(0, 1, 2);
        assertThat(trace.y()).containsExactly(4, 5, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,6,y    | ''      | results.csv: it does not end where summary.json does
            2,6,y    | 2,6     | results.csv:4: there are 2 columns, not 3
            2,6,y    | 2,six,y | results.csv:4: =a.power is not a number
            2,6,y    | 0,6,y   | results.csv:4: the time is out of order
            2,6,y    | 2,6,"y  | results.csv: this cannot be read as CSV
            ,b.label | ,c      | results.csv:1: column 3 is not b.label
            []}      | [       | this is not valid JSON
            n": 1    | n": 2   | summary.json: a later release wrote this
            units    | other   | summary.json: this is not the summary of a run: units is missing
            r": 6    | r": "6" | components.=a.final.power has a wrong value
            complete | done    | status has a wrong value
            """)
    void damageIsRefusedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> read(SUMMARY.replace(good, bad), RESULTS.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private StoredRun read(String summary, String results) throws IOException {
        Files.writeString(folder.resolve("summary.json"), summary);
        Files.writeString(folder.resolve("results.csv"), results);
        return StoredRun.read(folder, "run", 1);
    }
}
