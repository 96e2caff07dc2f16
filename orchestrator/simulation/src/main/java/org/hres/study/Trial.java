package org.hres.study;

import java.io.Serializable;
import java.util.Map;

/**
 * One run of a study.
 *
 * @param settings scenario keys and their values, as for {@code --set}
 * @param seed of the weather
 * @param traced whether it records the columns of the fan charts
 */
public record Trial(Map<String, String> settings, long seed, boolean traced) implements Serializable {
    /** The options that make {@code hres run} repeat it. */
    public String options() {
        StringBuilder options = new StringBuilder("--set weather.seed=" + seed);
        settings.forEach((key, value) -> options.append(" --set '")
                .append((key + "=" + value).replace("'", "'\\''"))
                .append('\''));
        return options.toString();
    }
}
