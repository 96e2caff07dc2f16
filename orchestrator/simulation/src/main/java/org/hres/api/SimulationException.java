package org.hres.api;

/** Bad input, or a failed step. The message names the place and the cause. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SimulationException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
