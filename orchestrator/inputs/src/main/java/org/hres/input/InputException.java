package org.hres.input;

import org.jspecify.annotations.Nullable;

/** Bad input. The command prints the message as one line and exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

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
        super(place + ": " + problem, cause);
    }
}
