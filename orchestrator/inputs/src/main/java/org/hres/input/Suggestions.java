package org.hres.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user meant. */
public final class Suggestions {
    private static final int LISTED_IN_FULL = 12;
    private static final int LONGEST_COMPARED = 200;
    private static final int MOST_SLIPS = 4;

    private Suggestions() {}

    /** The end of an error message: {@code ; did you mean "capacity"?}, or the choices if none is near. */
    public static String hint(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "";
        }
        Optional<String> meant = meant(given, known).map(name -> "did you mean \"" + name + "\"?");
        Optional<String> advice = meant.or(() -> Meanings.of(given, known)
                .or(() -> Meanings.of(Meanings.ANY, known))
                .map(Meanings.Meaning::advice));
        if (advice.isPresent()) {
            return "; " + advice.get();
        }
        return known.size() <= LISTED_IN_FULL
                ? "; the choices are " + String.join(", ", known)
                : "; the nearest are " + String.join(", ", nearest(given, known, 3));
    }

    /** Whether a word has a meaning among the known names, whatever its spelling. */
    public static boolean isSynonym(String given, Collection<String> known) {
        return Meanings.of(given, known).isPresent();
    }

    /** The name that has the given one's meaning, or else nearly its spelling. */
    public static Optional<String> meant(String given, Collection<String> known) {
        Optional<Meanings.Meaning> meaning = Meanings.of(given, known);
        if (meaning.isPresent()) {
            return meaning.filter(found -> found.advice().isEmpty()).map(Meanings.Meaning::name);
        }
        double allowed = Math.max(1, Math.min(MOST_SLIPS, given.length() / 2.5));
        return nearest(given, known, 1).stream()
                .filter(best -> distance(given, best) <= allowed)
                .findAny();
    }

    /** The known names that are most like the given one, best first. */
    public static List<String> nearest(String given, Collection<String> known, int count) {
        record Scored(String name, double distance) {}
        return known.stream()
                .map(name -> new Scored(name, distance(given, name)))
                .sorted(Comparator.comparingDouble(Scored::distance))
                .limit(count)
                .map(Scored::name)
                .toList();
    }

    /** The edit distance, whatever the letter case; less where the given name is a part of the known one. */
    private static double distance(String given, String known) {
        String first =
                given.substring(0, Math.min(given.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        String second = known.toLowerCase(Locale.ROOT);
        if (first.length() >= 3 && second.contains(first)) {
            return 1.5 - 1.5 * first.length() / second.length();
        }
        int[][] cost = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapestEdit(cost, first, second, i, j);
            }
        }
        return cost[first.length()][second.length()];
    }

    private static int cheapestEdit(int[][] cost, String first, String second, int i, int j) {
        int replace = cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        int best = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped = i > 1
                && j > 1
                && first.charAt(i - 1) == second.charAt(j - 2)
                && first.charAt(i - 2) == second.charAt(j - 1);
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
