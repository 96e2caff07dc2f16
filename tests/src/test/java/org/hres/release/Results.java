package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A CSV file of results, as its cells by column. */
record Results(Path file, Map<String, List<String>> columns) {
    static Results in(Path folder) throws IOException {
        return read(folder.resolve("results.csv"));
    }

    static Results read(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (int i = 0; i < rows.get(0).length; i++) {
            int column = i;
            columns.put(
                    rows.get(0)[i],
                    rows.stream().skip(1).map(row -> row[column]).toList());
        }
        return new Results(file, columns);
    }

    List<String> times() {
        return columns.get("time");
    }

    Inventory headings() {
        Inventory headings = new Inventory(file);
        columns.keySet().forEach(headings::add);
        return headings;
    }

    /** The columns whose names match a regular expression. */
    Results only(String names) {
        Map<String, List<String>> chosen = new LinkedHashMap<>(columns);
        chosen.keySet().removeIf(name -> !name.matches(names));
        return new Results(file, chosen);
    }

    /**
     * Fails with the first row that differs in each of the released columns.
     *
     * @param tolerance a share of the column's largest magnitude, since a value near zero is a difference of large ones
     */
    void assertMatches(Results released, double tolerance) {
        headings().assertKeeps(released.headings());
        List<String> differences = new ArrayList<>();
        released.columns.forEach((name, expected) -> {
            List<String> actual = columns.get(name);
            assertThat(actual).as("the rows of %s in %s", name, released.file).hasSameSizeAs(expected);
            double allowed = tolerance * size(expected);
            IntStream.range(0, expected.size())
                    .filter(row -> !agree(actual.get(row), expected.get(row), allowed))
                    .findFirst()
                    .ifPresent(row -> differences.add(name + " in line " + (row + 2) + " was " + expected.get(row)
                            + ", and is now " + actual.get(row)));
        });
        assertThat(differences)
                .withFailMessage("Changed since %s:%n%s", released.file, String.join("\n", differences))
                .isEmpty();
    }

    /** A column of zeros is measured against 1 in its own unit. */
    private static double size(List<String> cells) {
        return cells.stream()
                .mapToDouble(cell -> Math.abs(number(cell)))
                .filter(size -> size > 0 && Double.isFinite(size))
                .max()
                .orElse(1);
    }

    private static boolean agree(String actual, String expected, double allowed) {
        return actual.equals(expected) || Math.abs(number(actual) - number(expected)) <= allowed;
    }

    private static double number(String cell) {
        try {
            return Double.parseDouble(cell);
        } catch (NumberFormatException text) {
            return Double.NaN;
        }
    }
}
