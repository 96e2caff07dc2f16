package org.hres.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that release 1 wrote. The README beside them says how. */
final class Release1 {
    private static final Path ROOT = Path.of("src/test/resources/release1");

    private Release1() {}

    static Path file(String path) {
        return ROOT.resolve(path);
    }

    /** The names of the folders under {@code plants}. */
    static List<String> plants() throws IOException {
        return files(file("plants")).stream()
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    static Path plant(String name) {
        return file("plants").resolve(name);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Copies a folder's files to where a command may write over them. */
    static Path copy(Path stored, Path target) throws IOException {
        Files.createDirectories(target);
        for (Path file : files(stored)) {
            Files.copy(file, target.resolve(file.getFileName()));
        }
        return target;
    }

    /** The rows of a tab-separated file, by the headings of its first line. Cells left off at the end are empty. */
    static List<Map<String, String>> table(String path) throws IOException {
        List<String> lines = Files.readAllLines(file(path));
        String[] headings = lines.get(0).split("\t");
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t");
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < headings.length; i++) {
                row.put(headings[i], i < cells.length ? cells[i] : "");
            }
            rows.add(row);
        }
        return rows;
    }
}
