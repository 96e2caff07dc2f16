package org.hres.fmi.archive;

import org.jspecify.annotations.Nullable;

/** An archive or an XML document is damaged, unsafe or not what it should be. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String problem;

    public UnreadableException(String place, String problem) {
        this(place, problem, null);
    }

    public UnreadableException(String place, String problem, @Nullable Throwable cause) {
        super(place + ": " + problem, cause);
        this.place = place;
        this.problem = problem;
    }

    /** Such as {@code plant.ssp/SystemStructure.ssd:12}. */
    public String place() {
        return place;
    }

    public String problem() {
        return problem;
    }
}
