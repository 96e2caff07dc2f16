package org.hres.fmi.ffi;

/** What the C library keeps for the whole process, on POSIX systems. */
public final class ProcessState {
    private static final int LC_NUMERIC = Host.SYSTEM.equals("darwin") ? 4 : 1;

    private ProcessState() {}

    /** Java gives C the user's locale, in which an FMU may read "1.5" as 1. Java itself does not use it for numbers. */
    public static synchronized void useDecimalPoint() {
        if (!Host.WINDOWS) {
            Function setLocale = new Function("setlocale", SharedLibrary.standard("setlocale"), "ww");
            if (!Memory.text(setLocale.call(LC_NUMERIC, 0)).equals("C")) {
                try (Memory memory = new Memory()) {
                    setLocale.call(LC_NUMERIC, memory.copy("C"));
                }
            }
        }
    }

    /** Goes back to the working directory that Java takes for granted, which an FMU may have left. */
    public static void restoreDirectory() {
        if (!Host.WINDOWS) {
            try (Memory memory = new Memory()) {
                new Function("chdir", SharedLibrary.standard("chdir"), "w")
                        .call(memory.copy(System.getProperty("user.dir")));
            }
        }
    }
}
