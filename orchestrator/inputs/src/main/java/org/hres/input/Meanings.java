package org.hres.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that the trade and other tools have for HRES's names, from {@code meanings.txt}. */
final class Meanings {
    /**
     * What some words mean.
     *
     * @param name the name that is meant; with advice, only one that tells where the words were written
     * @param advice what to do instead, or empty
     */
    record Meaning(List<String> words, String name, String advice) {}

    /** Among a row's words, it stands for any word that nothing else explains. */
    static final String ANY = "*";

    private static final Pattern UNIT_AT_END = Pattern.compile("([km]w[hp]?|pct|percent|deg|ms|m|h)$");
    private static final List<Meaning> ALL = read();

    private Meanings() {}

    /** The first meaning of a word that suits the names known in its place. */
    static Optional<Meaning> of(String given, Collection<String> known) {
        String word = plain(given);
        return Stream.of(word, UNIT_AT_END.matcher(word).replaceFirst(""))
                .flatMap(form -> Stream.concat(
                        known.stream()
                                .filter(name -> plain(name).equals(form))
                                .map(name -> new Meaning(List.of(), name, "")),
                        ALL.stream().filter(row -> row.words().contains(form) && known.contains(row.name()))))
                .findFirst();
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_/-]", "");
    }

    private static List<Meaning> read() {
        try (InputStream in = Meanings.class.getResourceAsStream("meanings.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\s*\\|\\s*", -1))
                    .map(cells ->
                            new Meaning(List.of(cells[1].split(" +")), cells[0], cells.length > 2 ? cells[2] : ""))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
