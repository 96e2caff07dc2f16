package org.hres.run;

import java.nio.file.Path;
import java.util.Map;

/**
 * How a run ended.
 *
 * @param message why it ended early; empty if it did not
 * @param folder where its files are
 * @param summary the content of {@code summary.json}
 */
public record Outcome(Status status, String message, Path folder, Map<String, Object> summary) {
    /** The summary's {@code status}. */
    public enum Status {
        /** It reached its end, or an FMU ended it. */
        COMPLETE,
        /** It stopped at the time that it was told to. */
        PAUSED,
        INTERRUPTED,
        FAILED
    }
}
