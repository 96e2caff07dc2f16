package org.hres.fmi.ffi;

import com.kenai.jffi.Library;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A loaded library whose symbols stay its own. It goes to the system's loader directly, because JNR unloads a library
 * only when the garbage collector finds it.
 */
public final class SharedLibrary implements AutoCloseable {
    private static final Library RUNTIME = Host.WINDOWS ? windowsLibrary("msvcrt") : Library.getDefault();
    private static final Library LOADER = Host.WINDOWS ? windowsLibrary("kernel32") : RUNTIME;

    /** RTLD_NOW | RTLD_LOCAL: a missing symbol is then an error here, and not the end of the process later. */
    private static final int NOW_AND_LOCAL = Host.SYSTEM.equals("darwin") ? 6 : 2;

    /** LOAD_WITH_ALTERED_SEARCH_PATH: finds the libraries that lie beside this one. */
    private static final int SEARCH_BESIDE = 8;

    private final Function lookUp = function(LOADER, Host.WINDOWS ? "GetProcAddress" : "dlsym", "ww");
    private long handle;

    /** Loads a file, or fails with the system's reason. */
    public SharedLibrary(Path file) throws IOException {
        try (Memory memory = new Memory()) {
            if (Host.WINDOWS) {
                long path = memory.copy(file.toString().getBytes(StandardCharsets.UTF_16LE));
                handle = function(LOADER, "LoadLibraryExW", "www").call(path, 0, SEARCH_BESIDE);
                if (handle == 0) {
                    throw new IOException("Windows refuses it, or a library that it needs is missing");
                }
            } else {
                long path = memory.copy(file.toString());
                // The JVM links a native method on its first use, which wipes the loader's last error. So all that
                // reads the error is used once before there is one.
                Function reason = function(LOADER, "dlerror", "");
                reason.call();
                String name = Memory.text(path);
                handle = function(LOADER, "dlopen", "ww").call(path, NOW_AND_LOCAL);
                if (handle == 0) {
                    throw new IOException(Memory.text(reason.call()).replace(name + ": ", ""));
                }
            }
        }
    }

    private static Library windowsLibrary(String name) {
        return Library.getCachedInstance(name, Library.NOW);
    }

    private static Function function(Library library, String name, String signature) {
        return new Function(name, library.getSymbolAddress(name), signature);
    }

    /** The address of a function of the C runtime. */
    public static long standard(String name) {
        return RUNTIME.getSymbolAddress(name);
    }

    /** An exported function; the signature has {@code w} for each integer or pointer and {@code d} for each double. */
    public Optional<Function> find(String name, String signature) {
        try (Memory memory = new Memory()) {
            long address = lookUp.call(handle, memory.copy(name));
            return address == 0 ? Optional.empty() : Optional.of(new Function(name, address, signature));
        }
    }

    @Override
    public void close() {
        if (handle != 0) {
            function(LOADER, Host.WINDOWS ? "FreeLibrary" : "dlclose", "w").call(handle);
            handle = 0;
        }
    }
}
