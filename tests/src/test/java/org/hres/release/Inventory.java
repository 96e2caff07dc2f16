package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Named things and their traits, such as a column and its unit. A later release may add to either, and not remove. */
final class Inventory {
    private final Map<String, Set<String>> traitsByName = new LinkedHashMap<>();
    private final String source;

    /** An empty inventory. Failures name the source of the released one. */
    Inventory(Object source) {
        this.source = source.toString();
    }

    /** Reads a line for each thing: its name and then its traits, with tabs between. */
    static Inventory read(Path file) throws IOException {
        Inventory inventory = new Inventory(file);
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.split("\t");
            inventory.add(cells[0], Arrays.copyOfRange(cells, 1, cells.length));
        }
        return inventory;
    }

    void add(String name, String... traits) {
        traitsByName.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(List.of(traits));
    }

    /** Fails with a line for each thing that has gone or changed since a release. */
    void assertKeeps(Inventory released) {
        assertThat(released.traitsByName).as(released.source).isNotEmpty();
        List<String> breaks = new ArrayList<>();
        released.traitsByName.forEach((name, traits) -> {
            Set<String> present = traitsByName.get(name);
            if (present == null) {
                breaks.add(name + " is gone");
            } else if (!present.containsAll(traits)) {
                breaks.add(name + " had " + without(traits, present) + ", and now has " + without(present, traits)
                        + " instead");
            }
        });
        assertThat(breaks)
                .withFailMessage("Changed since %s:%n%s", released.source, String.join("\n", breaks))
                .isEmpty();
    }

    private static List<String> without(Set<String> traits, Set<String> others) {
        return traits.stream().filter(trait -> !others.contains(trait)).toList();
    }
}
