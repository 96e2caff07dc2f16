package org.hres.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hres.results.Json;
import org.hres.settings.Setting;

/**
 * One run of a study.
 *
 * @param settings scenario keys and their values, as for {@code --set}
 * @param seed of the weather
 * @param traced whether it records the columns of the fan charts
 */
public record Trial(Map<String, String> settings, long seed, boolean traced) implements Serializable {
    /** The settings that a mapping holds. A file is refused, since neither a journal nor a cluster would know of it. */
    public static Map<String, String> settingsIn(Setting mapping) {
        Map<String, String> settings = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> {
            if (NamedFiles.mayNameOne(key, value)) {
                throw value.error("names a file or a preset, which a case cannot change; run a study for each");
            }
            if (!value.isPresent() || value.isScalar()) {
                settings.put(key, value.isPresent() ? value.text() : "null");
            } else {
                settings.put(
                        key,
                        Json.write(NamedFiles.withoutFiles(value))
                                .replaceAll("\\n\\s*", " ")
                                .strip());
            }
        });
        return settings;
    }

    /** The options that make {@code hres run} repeat it. */
    public String options() {
        StringBuilder options = new StringBuilder("--set weather.seed=" + seed);
        settings.forEach((key, value) -> options.append(" --set '")
                .append((key + "=" + value).replace("'", "'\\''"))
                .append('\''));
        return options.toString();
    }
}
