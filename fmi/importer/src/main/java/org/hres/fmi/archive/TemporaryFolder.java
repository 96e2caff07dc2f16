package org.hres.fmi.archive;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A private folder, made on first use and removed on closing. If it is never closed, it is removed as the JVM exits,
 * which happens after every shutdown hook has returned: an interrupted run keeps its files while it finishes.
 */
public final class TemporaryFolder implements AutoCloseable {
    private @Nullable Path root;

    /** Makes a folder, given by a relative path with forward slashes; the empty path is the root. */
    public Path folder(String path) throws IOException {
        Path folder = root();
        for (String name : path.split("/", -1)) {
            folder = folder.resolve(name);
            if (!Files.isDirectory(folder)) {
                folder.toFile().deleteOnExit();
                Files.createDirectory(folder);
            }
        }
        return folder;
    }

    /** Makes a new file, and the folders that lead to it. A full disk is no fault of the content, and is unchecked. */
    public Path write(String path, InputStream content) throws IOException {
        int slash = path.lastIndexOf('/');
        Path file = folder(path.substring(0, slash + 1)).resolve(path.substring(slash + 1));
        file.toFile().deleteOnExit();
        try {
            Files.copy(content, file);
        } catch (IOException failure) {
            if (root().toFile().getUsableSpace() == 0) {
                throw new UncheckedIOException(new FileSystemException(file.toString(), null, failure.getMessage()));
            }
            throw failure;
        }
        return file;
    }

    /** Not {@code Files.createTempDirectory}, whose secure random numbers take longer to start than an FMU. */
    private Path root() throws IOException {
        while (root == null) {
            String name = "hres-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
            root = claim(Path.of(System.getProperty("java.io.tmpdir"), name).toAbsolutePath());
        }
        return root;
    }

    private static @Nullable Path claim(Path folder) throws IOException {
        try {
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(folder);
            }
        } catch (FileAlreadyExistsException taken) {
            return null;
        }
        folder.toFile().deleteOnExit();
        return folder;
    }

    @Override
    public void close() {
        if (root != null) {
            remove(root.toFile());
            root = null;
        }
    }

    /** Also removes what an FMU wrote here itself. What the system will not let go of is tried again on exit. */
    private static void remove(File file) {
        File[] children = Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.listFiles() : null;
        if (children != null) {
            for (File child : children) {
                remove(child);
            }
        }
        file.delete();
    }
}
