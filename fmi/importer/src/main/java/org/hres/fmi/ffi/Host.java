package org.hres.fmi.ffi;

import com.kenai.jffi.MemoryIO;
import java.util.Locale;

/** The platform that this JVM runs on, in FMI 3's words. Asking loads no native code. */
public final class Host {
    /** Such as {@code x86_64} or {@code aarch64}. */
    public static final String ARCHITECTURE = System.getProperty("os.arch", "").replace("amd64", "x86_64");

    /** Such as {@code linux}, {@code windows} or {@code darwin}. */
    public static final String SYSTEM = system(System.getProperty("os.name", "").toLowerCase(Locale.ROOT));

    static final boolean WINDOWS = SYSTEM.equals("windows");

    /** The first Java that can deny access to memory through {@code sun.misc.Unsafe}. */
    private static final int STRICT_JAVA = 23;

    static {
        // Every class that uses JNR asks this one first.
        if (Runtime.version().feature() >= STRICT_JAVA && System.getProperty("jffi.unsafe.disabled") == null) {
            System.setProperty("jffi.unsafe.disabled", "true");
        }
    }

    private Host() {}

    static MemoryIO memory() {
        return MemoryIO.getInstance();
    }

    private static String system(String name) {
        if (name.startsWith("windows")) {
            return "windows";
        }
        return name.startsWith("mac") ? "darwin" : name;
    }

    /** How the file name of a shared library ends. */
    public static String libraryExtension() {
        return switch (SYSTEM) {
            case "windows" -> ".dll";
            case "darwin" -> ".dylib";
            default -> ".so";
        };
    }
}
