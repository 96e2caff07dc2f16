package org.hres.fmi.runtime;

import org.jspecify.annotations.Nullable;

/** The host's files. */
@FunctionalInterface
public interface FileSource {
    /** The largest file that a component may read, in bytes. */
    int MAXIMUM_SIZE = 64 << 20;

    /**
     * The bytes of a regular file, or null if there is none to read at that path.
     *
     * @throws IllegalArgumentException if it is too large
     */
    byte @Nullable [] read(String path);

    /** Refuses a file that is too large, by its size in bytes. */
    static void requireReadable(long size) {
        if (size > MAXIMUM_SIZE) {
            throw new IllegalArgumentException("the file is larger than " + (MAXIMUM_SIZE >> 20) + " MB");
        }
    }
}
