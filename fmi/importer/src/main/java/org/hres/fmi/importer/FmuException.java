package org.hres.fmi.importer;

import org.jspecify.annotations.Nullable;

/** An FMU could not be read or loaded, or refused a call. The message is one line, with the FMU's own words. */
public final class FmuException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean discard;

    public FmuException(String message) {
        this(message, null);
    }

    public FmuException(String message, @Nullable Throwable cause) {
        this(message, cause, false);
    }

    /** Takes whether the FMU only discarded the call, and may take a shorter step. */
    public FmuException(String message, @Nullable Throwable cause, boolean discard) {
        super(message, cause);
        this.discard = discard;
    }

    public boolean isDiscard() {
        return discard;
    }
}
