package org.hres.run;

/** Watches long work from outside: shows how far it is, and may ask it to stop. */
public interface Monitor {
    /** One that shows nothing and never asks. */
    Monitor NONE = new Monitor() {};

    /** Called at every step, so it must be cheap. */
    default void progress(long done, long total) {}

    /** Whether to stop, with valid results up to here. */
    default boolean isCancelled() {
        return false;
    }
}
