package org.hres.fmi.importer;

import org.jspecify.annotations.Nullable;

/** An FMU could not be read or loaded, or refused a call. The message is one line, with the FMU's own words. */
public final class FmuException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FmuException(String message) {
        super(message);
    }

    public FmuException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
