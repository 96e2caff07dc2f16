package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hres.input.InputException;
import org.hres.master.RunException;
import org.hres.settings.Setting;
import org.junit.jupiter.api.Test;

/** Changes one key of a sound scenario at a time. The result changes, or there is an error or a warning. */
class EveryKeyTest {
    private static final long SEED = Long.getLong("keys.seed", 1);
    private static final Path FOLDER = Path.of("src/test/resources/keys");
    private static final List<String> SCENARIOS = List.of("island", "market", "fault", "feeder");

    @Test
    void noKeyIsPassedOverInSilence() throws IOException {
        Map<String, String> silent = new TreeMap<>();
        Set<String> acting = new HashSet<>();
        for (String name : SCENARIOS) {
            Setting scenario = Setting.read(FOLDER.resolve(name + ".yaml"));
            MemoryRun plain = MemoryRun.of(scenario);
            assertThat(plain.warnings()).as(name).isEmpty();
            for (KeyChanges.Change change : KeyChanges.of(scenario, SEED)) {
                if (change.isParameter() && (name.equals("feeder") || acting.contains(change.kind()))) {
                    continue;
                }
                if (isSilent(scenario, change, plain)) {
                    silent.merge(
                            change.kind(),
                            name + " " + change.path() + "=" + change.value(),
                            (a, b) -> a + "; " + name);
                } else if (change.isParameter()) {
                    // A model reads a parameter only when its time comes, so one of the scenarios must show it.
                    acting.add(change.kind());
                }
            }
        }
        silent.keySet().removeAll(acting);

        List<String> excuses = Files.readAllLines(FOLDER.resolve("may-do-nothing.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(excuses)
                .allSatisfy(excuse -> assertThat(silent.keySet()).as(excuse).anyMatch(kind -> kind.matches(excuse)));
        silent.keySet().removeIf(kind -> excuses.stream().anyMatch(kind::matches));
        assertThat(silent.entrySet().stream().map(String::valueOf).collect(Collectors.joining("\n")))
                .isEmpty();
    }

    private static boolean isSilent(Setting scenario, KeyChanges.Change change, MemoryRun plain) {
        try {
            return MemoryRun.of(scenario.with(change.path(), change.value(), "--set"))
                    .equals(plain);
        } catch (InputException | RunException refusal) {
            return false;
        }
    }
}
