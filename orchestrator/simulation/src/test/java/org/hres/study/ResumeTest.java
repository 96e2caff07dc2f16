package org.hres.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.results.FolderLock;
import org.hres.run.Monitor;
import org.hres.scenario.Scenario;
import org.hres.study.montecarlo.MonteCarlo;
import org.hres.system.Engine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private static final String PLANT = """
            time: {duration: 2 h, step: 1 h}
            weather: {wind: {weibull: {mean: 8 m/s, shape: 2}}}
            load: {file: load.csv}
            components:
              wind: {type: WindTurbine, parameters: {driveTrain: powerCurve}}
            monteCarlo: {runs: 12}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("plant.yaml"), PLANT);
        writeLoad(100);
    }

    @Test
    void anInterruptedStudyRepeatsNoFinishedRunAndEndsAsAWholeOneDoes() throws IOException {
        Monitor afterSeven = new Monitor() {
            private volatile long finished;

            @Override
            public void progress(long done, long total) {
                finished = done;
            }

            @Override
            public boolean isCancelled() {
                return finished >= 7;
            }
        };
        assertThatThrownBy(() -> study("out", false, afterSeven)).hasMessageContaining("7 runs finished");
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
        assertThat(reused()).isEqualTo(7);
        study("whole", false, Monitor.NONE);
        for (String file : List.of("summary.json", "runs.csv", "fans.csv", "report.html")) {
            assertThat(folder.resolve("out").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
        }
    }

    @Test
    void aJournalCutShortOrDamagedAnywhereGivesTheSameResults() throws IOException {
        reused();
        byte[] whole = Files.readAllBytes(journal());
        String runs = Files.readString(folder.resolve("out/runs.csv"));
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            int place = 30 + random.nextInt(whole.length - 30);
            byte[] damaged = i % 2 == 0 ? Arrays.copyOf(whole, i < 4 ? 5 * i : place) : whole.clone();
            if (i % 2 == 1) {
                damaged[place] ^= 0x40;
            }
            Files.write(journal(), damaged);
            assertThat(reused()).isLessThan(12);
            assertThat(folder.resolve("out/runs.csv")).hasContent(runs);
            assertThat(journal()).hasBinaryContent(whole);
        }
    }

    @Test
    void moreDrawsBuildOnTheJournalButAChangedValueOrFileDoesNot() throws IOException {
        reused();
        assertThat(reused("monteCarlo.runs=20", "name=Other")).isEqualTo(12);
        assertThat(reused("components.wind.parameters.count=2")).isZero();
        writeLoad(101);
        assertThat(reused("components.wind.parameters.count=2")).isZero();
        assertThat(reused("components.wind.parameters.count=2")).isEqualTo(12);
    }

    @Test
    void aJournalOfAnotherFormatIsLeftAloneUnlessTheStudyIsFresh() throws IOException {
        reused();
        Files.writeString(journal(), "HRES study journal, format 2\nmore");
        assertThatThrownBy(this::reused).isInstanceOf(InputException.class).hasMessageContaining("--fresh");
        assertThat(journal()).content().endsWith("more");
        assertThat(study("out", true, Monitor.NONE).reused()).isZero();
    }

    @Test
    void twoStudiesCannotShareAFolder() throws IOException {
        try (FolderLock first = FolderLock.take(folder.resolve("out"))) {
            assertThatThrownBy(this::reused)
                    .hasMessageContaining(first.folder() + ": a run or a study is already running");
        }
        assertThat(reused()).isZero();
    }

    @Test
    void aShipmentRunsWhereTheFilesThatItNamesAreNot() throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "windSpeed [m/s],power [kW]\n3,0\n13,1000\n25,1000\n");
        Path preset =
                Files.writeString(folder.resolve("own.yaml"), "parameters: {count: 2, powerCurveFile: curve.csv}");
        ScenarioText text = ScenarioText.read(
                folder.resolve("plant.yaml"), List.of("weather.wind=13 m/s", "components.wind.preset=" + preset));
        Shipment shipment = new Shipment(text, new Needs(List.of(), List.of(), "here"), Engine.JVM);
        for (String file : List.of("plant.yaml", "load.csv", "own.yaml", "curve.csv")) {
            Files.delete(folder.resolve(file));
        }
        Result result = shipment.run(List.of(new Trial(Map.of(), 1, false)), folder.resolve("elsewhere"), Monitor.NONE)
                .get(0);
        assertThat(result.failure()).isEmpty();
        assertThat(result.figure("energyKWh.load")).isEqualTo(200);
        assertThat(result.figure("energyKWh.wind")).isCloseTo(2 * 1000 * 2, within(1e-6));
    }

    private void writeLoad(int kilowatts) throws IOException {
        Files.writeString(
                folder.resolve("load.csv"), "time,load [kW]\n0,%1$d\n3600,%1$d\n7200,%1$d\n".formatted(kilowatts));
    }

    private long reused(String... overrides) throws IOException {
        return study("out", false, Monitor.NONE, overrides).reused();
    }

    private StudyJob.Outcome study(String out, boolean fresh, Monitor monitor, String... overrides) throws IOException {
        ScenarioText text = ScenarioText.read(folder.resolve("plant.yaml"), List.of(overrides));
        Scenario scenario = text.scenario();
        StudyJob.Options options = new StudyJob.Options(folder.resolve(out), Engine.JVM, 1, Optional.empty(), fresh);
        return new StudyJob(text, scenario, options).run(new MonteCarlo(scenario), monitor);
    }

    private Path journal() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            List<Path> journals =
                    files.filter(file -> file.toString().endsWith(".hres")).toList();
            assertThat(journals).hasSize(1);
            return journals.get(0);
        }
    }
}
