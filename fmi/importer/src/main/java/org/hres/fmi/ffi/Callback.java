package org.hres.fmi.ffi;

import com.kenai.jffi.Closure;
import com.kenai.jffi.ClosureManager;

/** Java code that C calls through a function pointer, until it is closed. It must not throw. */
public final class Callback implements AutoCloseable {
    private final Closure.Handle handle;

    /** The signature has {@code w} for each integer or pointer and {@code d} for each double. */
    public Callback(String signature, Closure target) {
        handle = ClosureManager.getInstance().newClosure(target, Function.context(signature));
    }

    public long address() {
        return handle.getAddress();
    }

    @Override
    public void close() {
        handle.dispose();
    }
}
