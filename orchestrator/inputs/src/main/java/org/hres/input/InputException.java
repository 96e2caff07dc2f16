package org.hres.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bad input. The command prints each of its faults as one line, and exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] faults;

    /**
     * Names the place and the cause.
     *
     * @param place such as {@code site.csv:2081}
     * @param problem what is wrong, and what to do about it
     */
    public InputException(String place, String problem) {
        this(place, problem, null);
    }

    public InputException(String place, String problem, @Nullable Throwable cause) {
        this(List.of(place + ": " + problem), cause);
    }

    InputException(List<String> faults, @Nullable Throwable cause) {
        super(String.join("\n", faults), cause);
        this.faults = faults.toArray(String[]::new);
    }

    /** Each with its place. */
    public List<String> faults() {
        return List.of(faults);
    }
}
