package org.hres.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hres.input.InputException;
import org.hres.input.Suggestions;
import org.hres.system.Recording;

/** Decides which columns a recording's patterns choose, and refuses a pattern that chooses none. */
final class Selection {
    private final Recording recording;
    private final List<Pattern> wildcards = new ArrayList<>();
    private final List<String> wildcardTexts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> unmatched;
    private final List<String> offered = new ArrayList<>();

    Selection(Recording recording) {
        this.recording = recording;
        for (String pattern : recording.patterns()) {
            if (pattern.contains("*")) {
                wildcardTexts.add(pattern);
                wildcards.add(Pattern.compile(Arrays.stream(pattern.split("\\*+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*"))));
            } else {
                names.add(pattern);
            }
        }
        unmatched = new HashSet<>(recording.patterns());
        unmatched.removeAll(Set.of("time", "*"));
    }

    /** Whether the time is all that is recorded, as in most runs of a study. */
    boolean isEmpty() {
        return wildcards.isEmpty() && Set.of("time").containsAll(names);
    }

    /** Whether a column is chosen. One that is not {@code usual} needs its full name. */
    boolean chooses(String name, boolean usual) {
        offered.add(name);
        boolean chosen = names.contains(name);
        unmatched.remove(name);
        for (int i = 0; usual && i < wildcards.size(); i++) {
            if (wildcards.get(i).matcher(name).matches()) {
                unmatched.remove(wildcardTexts.get(i));
                chosen = true;
            }
        }
        return chosen;
    }

    void requireAllMatched() {
        for (String pattern : recording.patterns()) {
            if (unmatched.contains(pattern)) {
                throw new InputException(
                        recording.place(),
                        "there is no \"" + pattern + "\" to record" + Suggestions.hint(pattern, offered));
            }
        }
    }
}
