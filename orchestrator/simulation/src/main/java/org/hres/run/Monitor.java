package org.hres.run;

import java.util.Map;

/** Watches long work from outside: shows how far it is, and may ask it to stop. */
public interface Monitor {
    /** One that shows nothing and never asks. */
    Monitor NONE = new Monitor() {};

    /** Called before the first step, with a text for each label. */
    default void built(Map<String, String> outline) {}

    /** Called at every step, so it must be cheap. */
    default void progress(long done, long total) {}

    /** Whether to stop, with valid results up to here. */
    default boolean isCancelled() {
        return false;
    }
}
