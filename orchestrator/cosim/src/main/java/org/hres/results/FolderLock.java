package org.hres.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hres.input.FileFaults;
import org.hres.input.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps a second run or study out of a folder. The system lifts the lock when a process dies. */
public final class FolderLock implements AutoCloseable {
    private static final String NAME = ".hres.lock";

    /** Closing any channel to a file lifts all of a process's locks on it, so this one opens no file twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path folder, Path file, FileChannel channel) {
        this.folder = folder;
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be. */
    public static FolderLock take(Path folder) {
        try {
            Path file = Files.createDirectories(folder.toAbsolutePath())
                    .toRealPath()
                    .resolve(NAME);
            if (HELD.add(file)) {
                FolderLock lock = null;
                try {
                    lock = attempt(folder, file);
                } finally {
                    if (lock == null) {
                        HELD.remove(file);
                    }
                }
                if (lock != null) {
                    return lock;
                }
            }
        } catch (IOException failure) {
            throw FileFaults.unwritable(folder, "results cannot be written here", failure);
        }
        throw new InputException(folder.toString(), "a run or a study is already running here; wait, or change --out");
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        } finally {
            HELD.remove(file);
        }
    }

    private static @Nullable FolderLock attempt(Path folder, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        // A file that has gone was its last holder's, who removed it after it was opened here.
        if (isFree(channel) && Files.exists(file)) {
            return new FolderLock(folder, file, channel);
        }
        channel.close();
        return null;
    }

    private static boolean isFree(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }
}
