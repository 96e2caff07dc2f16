package org.hres.master;

import org.jspecify.annotations.Nullable;

/** A run failed on its way. The command prints the message as one line and exits with status 1. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunException(String message) {
        super(message);
    }

    public RunException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
