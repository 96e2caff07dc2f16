package org.hres.system;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Makes threads that may call any FMU. Java's own have a stack of 1 MB, where a native program has 8. */
public final class FmuThreads {
    /** With room for the Java that calls it. */
    private static final long STACK_BYTES = 16L << 20;

    private FmuThreads() {}

    /** One that does not keep the JVM alive. */
    public static Thread of(Runnable work) {
        Thread thread = new Thread(null, work, "hres-fmu", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for work that is given to such threads, and throws what it throws. */
    public static <T> T call(Executor threads, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, threads).join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
    }
}
