package org.hres.fmi.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hres.fmi.metadata.FmiVersion;

/** A platform that an FMU can hold a library for. */
public enum Platform {
    LINUX_X86_64("x86_64-linux", "linux64", "x86_64-linux-gnu.2.17"),
    LINUX_AARCH64("aarch64-linux", "aarch64-linux", "aarch64-linux-gnu.2.17"),
    WINDOWS_X86_64("x86_64-windows", "win64", "x86_64-windows-gnu"),
    MACOS_X86_64("x86_64-darwin", "darwin64", "x86_64-macos.11.0"),
    MACOS_AARCH64("aarch64-darwin", "aarch64-darwin", "aarch64-macos.11.0");

    private final String tuple;
    private final String fmi2Folder;
    private final String zigTarget;

    Platform(String tuple, String fmi2Folder, String zigTarget) {
        this.tuple = tuple;
        this.fmi2Folder = fmi2Folder;
        this.zigTarget = zigTarget;
    }

    /** The platform that this JVM runs on. */
    public static Platform host() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        String tuple = processor + "-" + (system.startsWith("mac") ? "darwin" : system.replaceFirst(" .*", ""));
        for (Platform platform : values()) {
            if (platform.tuple.equals(tuple)) {
                return platform;
            }
        }
        throw new IllegalArgumentException("FMUs cannot be built on " + tuple + "; -Dnative.skip builds the rest");
    }

    /** Where an FMU holds the library. */
    public String pathInFmu(FmiVersion version, String modelIdentifier) {
        return "binaries/" + (version == FmiVersion.FMI2 ? fmi2Folder : tuple) + "/" + modelIdentifier + extension();
    }

    /** Where a toolchain leaves the library, below the folder that it builds in. */
    public Path library(Path folder, FmiVersion version) {
        return folder.resolve(tuple).resolve(version.prefix() + extension());
    }

    String tuple() {
        return tuple;
    }

    String zigTarget() {
        return zigTarget;
    }

    private String extension() {
        return switch (this) {
            case LINUX_X86_64, LINUX_AARCH64 -> ".so";
            case WINDOWS_X86_64 -> ".dll";
            case MACOS_X86_64, MACOS_AARCH64 -> ".dylib";
        };
    }

    /** Options that drop unused code and symbols, and refuse a library that would fail at load time. */
    List<String> linkOptions() {
        return switch (this) {
            case LINUX_X86_64, LINUX_AARCH64 ->
                List.of("-s", "-Wl,--gc-sections", "-Wl,-z,defs", "-Wl,--as-needed", "-pthread", "-lm");
            case WINDOWS_X86_64 -> List.of("-s", "-Wl,--gc-sections", "-static-libgcc");
            case MACOS_X86_64, MACOS_AARCH64 -> List.of("-Wl,-dead_strip", "-Wl,-x", "-Wl,-S");
        };
    }
}
