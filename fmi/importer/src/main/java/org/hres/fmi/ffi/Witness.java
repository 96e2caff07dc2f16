package org.hres.fmi.ffi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a watching process needs to know should an FMU end this one: which FMU was called last, and where the
 * results go. It writes into the folder that {@link #PROPERTY} names, and does nothing without one.
 */
public final class Witness {
    public static final String PROPERTY = "hres.witness";

    private static final String BOARD_FILE = "board";
    private static final String RESULTS_FILE = "results";
    // The board's places, in bytes.
    private static final int CALLED = 0;
    private static final int ORDERLY = 4;

    private static final @Nullable String FOLDER = System.getProperty(PROPERTY);
    /** Mapped, so that a note costs one store and outlives a crash. */
    private static final @Nullable ByteBuffer BOARD = FOLDER == null ? null : board(Path.of(FOLDER));

    private static final Map<String, Integer> NUMBERS = new HashMap<>();

    private Witness() {}

    /**
     * What a process left when an FMU ended it.
     *
     * @param results the folder that it was writing, if any
     */
    public record Account(String fmu, Optional<Path> results) {}

    public static boolean isWatched() {
        return BOARD != null;
    }

    /** Notes that an FMU is about to be called, and gives its number for {@link #calling}. */
    public static synchronized int introduce(String name) {
        if (BOARD == null) {
            return 0;
        }
        int number = NUMBERS.computeIfAbsent(name, unused -> {
            note("fmu" + (NUMBERS.size() + 1), name);
            return NUMBERS.size() + 1;
        });
        calling(number);
        return number;
    }

    public static void calling(int number) {
        if (BOARD != null) {
            BOARD.putInt(CALLED, number);
        }
    }

    public static void writing(Path folder) {
        note(RESULTS_FILE, folder.toString());
    }

    /** Notes that Java itself is ending the process. */
    public static void endsInOrder() {
        if (BOARD != null) {
            BOARD.putInt(ORDERLY, 1);
        }
    }

    /** For the watcher, once the process has gone. Nothing if it ended in order, or before it called any FMU. */
    public static Optional<Account> account(Path folder) throws IOException {
        Path file = folder.resolve(BOARD_FILE);
        ByteBuffer board = ByteBuffer.wrap(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
        if (board.capacity() < Long.BYTES || board.getInt(ORDERLY) != 0 || board.getInt(CALLED) == 0) {
            return Optional.empty();
        }
        Path results = folder.resolve(RESULTS_FILE);
        return Optional.of(new Account(
                Files.readString(folder.resolve("fmu" + board.getInt(CALLED))),
                Files.exists(results) ? Optional.of(Path.of(Files.readString(results))) : Optional.empty()));
    }

    private static void note(String file, String text) {
        try {
            if (FOLDER != null) {
                Files.writeString(Path.of(FOLDER, file), text);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static @Nullable ByteBuffer board(Path folder) {
        try {
            Path file = Files.write(folder.resolve(BOARD_FILE), new byte[Long.BYTES]);
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                return channel.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
            }
        } catch (IOException fullDisk) {
            // Unpacking the FMU fails next, and says so.
            return null;
        }
    }
}
