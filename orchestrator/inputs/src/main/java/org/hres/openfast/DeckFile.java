package org.hres.openfast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.input.TextFile;
import org.hres.models.numerics.TextLine;

/**
 * One file of a deck, whose lines hold values and then their key. Keys are found by name, since every version moves
 * them, and in any of their spellings: {@code BldFile(1)} is {@code BldFile1}, and {@code Wake_Mod} is {@code WakeMod}.
 */
final class DeckFile {
    private static final int SIZE_LIMIT = 20_000_000;
    private static final Pattern WORD = Pattern.compile("@?\"([^\"]*)\"|'([^']*)'|([^\\s,;!]+)");
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("[()_]");

    private final Path path;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, List<Entry>> entries = new HashMap<>();

    /** A line that is neither blank nor a comment. */
    record Line(int number, String text, List<String> words) {}

    /** A key's line. */
    final class Entry {
        private final int index;
        private final String key;
        private final List<String> values;

        private Entry(int index, String key, List<String> values) {
            this.index = index;
            this.key = key;
            this.values = values;
        }

        String text() {
            return String.join(" ", values);
        }

        double number() {
            if (values.size() > 1) {
                throw error("has " + values.size() + " values, where it takes one number with a decimal point");
            }
            return numbers()[0];
        }

        double[] numbers() {
            double[] numbers = values.stream().mapToDouble(DeckFile::parse).toArray();
            if (Double.isNaN(numbers[0])) {
                throw refusal("a number");
            }
            return numbers;
        }

        double positive() {
            if (number() <= 0) {
                throw refusal("above zero");
            }
            return number();
        }

        double nonNegative() {
            if (number() < 0) {
                throw refusal("zero or more");
            }
            return number();
        }

        double between(int lowest, int highest) {
            if (number() < lowest || number() > highest) {
                throw refusal("between " + lowest + " and " + highest);
            }
            return number();
        }

        int whole(int lowest, int highest) {
            if (between(lowest, highest) != Math.rint(number())) {
                throw refusal("a whole number");
            }
            return (int) number();
        }

        /** A Fortran logical, or a switch that later versions made of one. */
        boolean isOn() {
            return switch (text().toLowerCase(Locale.ROOT).replace(".", "")) {
                case "true", "t" -> true;
                case "false", "f" -> false;
                default -> {
                    if (Double.isNaN(parse(text()))) {
                        throw refusal("True or False");
                    }
                    yield number() != 0;
                }
            };
        }

        /** The file that it names, if that is there. */
        Optional<Path> file() {
            return locate(text());
        }

        DeckFile open() {
            return openFrom(lines.get(index), key, text());
        }

        /** The files that it and the lines below it name. */
        List<DeckFile> openAll(int count) {
            List<DeckFile> files = new ArrayList<>(List.of(open()));
            for (Line line : below().stream().limit(count - 1L).toList()) {
                files.add(openFrom(line, key, line.words().get(0)));
            }
            if (files.size() < count) {
                throw error("lists " + files.size() + " files, where there should be " + count);
            }
            return files;
        }

        List<Line> below() {
            return lines.subList(index + 1, lines.size());
        }

        InputException refusal(String expected) {
            return error("is " + TextLine.quote(text()) + "; it must be " + expected);
        }

        InputException error(String problem) {
            return errorAt(lines.get(index), key + " " + problem);
        }

        DeckFile owner() {
            return DeckFile.this;
        }
    }

    DeckFile(Path path) {
        this.path = path;
        for (TextLine line : TextLine.split(TextFile.read(path, SIZE_LIMIT))) {
            String text = line.text().strip();
            if (!text.isEmpty() && "!#%".indexOf(text.charAt(0)) < 0) {
                add(line.number(), text);
            }
        }
    }

    /** Fortran writes a double's exponent with a D. NaN for what is no number. */
    static double parse(String word) {
        return TextLine.parseNumber(word.replace('D', 'e').replace('d', 'e'));
    }

    static String normal(String name) {
        return NOT_OF_A_NAME.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** The free text on the second line. */
    String title() {
        return lines.stream()
                .filter(line -> line.number() == 2)
                .map(Line::text)
                .findAny()
                .orElse("");
    }

    List<Line> lines() {
        return lines;
    }

    /** Every line with this key, as a file of several tables has. */
    List<Entry> all(String key) {
        return entries.getOrDefault(normal(key), List.of());
    }

    Optional<Entry> find(String key) {
        return all(key).stream().findFirst();
    }

    Entry get(String key) {
        return find(key).orElseThrow(() -> error("has no line with a value and then the key " + key));
    }

    /** For a key that only some versions have. */
    double number(String key, double absent) {
        return find(key).map(Entry::number).orElse(absent);
    }

    boolean isOn(String key) {
        return find(key).map(Entry::isOn).orElse(false);
    }

    InputException error(String problem) {
        return new InputException(path.toString(), problem);
    }

    InputException errorAt(Line line, String problem) {
        return new InputException(path + ":" + line.number(), problem);
    }

    private void add(int number, String text) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
        }
        if (words.isEmpty()) {
            return;
        }
        int key = 1;
        while (key < words.size() && !Double.isNaN(parse(words.get(key)))) {
            key++;
        }
        boolean isTitle = number == 2 && !lines.isEmpty() && isRule(lines.get(0).text());
        if (key < words.size() && !isRule(text) && !isTitle) {
            entries.computeIfAbsent(normal(words.get(key)), name -> new ArrayList<>())
                    .add(new Entry(lines.size(), words.get(key), words.subList(0, key)));
        }
        lines.add(new Line(number, text, words));
    }

    private static boolean isRule(String text) {
        return text.startsWith("--") || text.startsWith("==");
    }

    private DeckFile openFrom(Line line, String key, String name) {
        return new DeckFile(locate(name)
                .orElseThrow(() -> errorAt(
                        line, key + " names \"" + name + "\", but there is no such file, as seen from this one")));
    }

    /** A deck from Windows may have backslashes, and names in another case than its files have. */
    private Optional<Path> locate(String name) {
        try {
            Path written = Path.of(name.strip().replace('\\', '/'));
            Path found = written.isAbsolute() ? written.getRoot() : path.resolveSibling("");
            for (Path part : written) {
                found = Files.exists(found.resolve(part)) ? found.resolve(part) : inAnyCase(found, part);
            }
            return Optional.of(found).filter(Files::isRegularFile);
        } catch (InvalidPathException | IOException unreachable) {
            return Optional.empty();
        }
    }

    private static Path inAnyCase(Path folder, Path name) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> alike = files.filter(
                            file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name.toString()))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : folder.resolve(name);
        }
    }
}
