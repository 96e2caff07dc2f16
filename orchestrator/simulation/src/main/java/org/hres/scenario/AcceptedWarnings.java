package org.hres.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hres.input.Warnings;
import org.hres.settings.Key;
import org.hres.settings.Setting;

/** Holds back the warnings that a scenario accepts, and keeps them for the summary. For one run. */
public final class AcceptedWarnings {
    static final Key<Setting> KEY = Key.free(
            "acceptWarnings",
            "Warnings not to give, each by the words that it begins with, such as [dispatch.exportLimit]");

    private final List<Pattern> beginnings = new ArrayList<>();
    private final Warnings accepted = new Warnings(unused -> {});

    /** A warning may begin with its file and line, which an entry leaves out. */
    AcceptedWarnings(Setting entries) {
        for (Setting entry : entries.items()) {
            if (entry.text().isBlank()) {
                throw entry.error("is empty; give the words that a warning begins with");
            }
            beginnings.add(Pattern.compile("(^|: )" + Pattern.quote(entry.text().strip()) + "(?![\\w.])"));
        }
    }

    /** A listener that passes on only what is not accepted. */
    public Consumer<String> before(Consumer<String> listener) {
        return warning -> {
            boolean isAccepted = beginnings.stream()
                    .anyMatch(beginning -> beginning.matcher(warning).find());
            (isAccepted ? accepted : listener).accept(warning);
        };
    }

    /** Those that were held back; nothing if none was. */
    public Optional<List<String>> list() {
        return Optional.of(accepted.list()).filter(all -> !all.isEmpty());
    }
}
