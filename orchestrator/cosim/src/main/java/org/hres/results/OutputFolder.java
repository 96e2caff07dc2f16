package org.hres.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.hres.input.FileFaults;

/**
 * Where a run's files go. They are written in a folder {@code incomplete} and moved up at the end, so that only a
 * finished run ever replaces an earlier one's results.
 */
public final class OutputFolder {
    public static final String RESULTS = "results.csv";
    public static final String SUMMARY = "summary.json";
    public static final String REPORT = "report.html";
    public static final String CHECKPOINT = "checkpoint.hres";

    private static final String WORK = "incomplete";

    /** As the user gave it. The others are absolute, since an FMU may change the working directory. */
    private final Path shown;

    private final Path folder;
    private final Path work;

    private OutputFolder(Path folder, Path work) {
        shown = folder;
        this.folder = folder.toAbsolutePath();
        this.work = work;
    }

    /** Makes a new work folder in a folder that is held. */
    public static OutputFolder open(FolderLock lock) {
        Path folder = lock.folder();
        try {
            for (int number = 1; ; number++) {
                try {
                    return new OutputFolder(
                            folder,
                            Files.createDirectory(
                                    folder.toAbsolutePath().resolve(number == 1 ? WORK : WORK + "-" + number)));
                } catch (FileAlreadyExistsException earlierRun) {
                    // Its files stay; the next number is tried.
                }
            }
        } catch (IOException failure) {
            throw FileFaults.unwritable(folder, "results cannot be written here", failure);
        }
    }

    /** Publishes the work folder of a process that has died, as {@link #publish} does an incomplete one. */
    public static Path salvage(Path work) throws IOException {
        try (FolderLock lock = FolderLock.take(work.resolveSibling(""))) {
            return new OutputFolder(lock.folder(), work.toAbsolutePath()).publish(false);
        }
    }

    /** The folder that is being written, by the user's path. */
    public Path work() {
        return shown.resolve(work.getFileName());
    }

    /** The checkpoint that was written last: in a folder, or in a work folder that a killed run left in it. */
    public static Path latestCheckpoint(Path folder) throws IOException {
        Path latest = folder.resolve(CHECKPOINT);
        try (DirectoryStream<Path> left = Files.newDirectoryStream(folder, "{" + WORK + "," + WORK + "-[0-9]*}")) {
            for (Path work : left) {
                Path other = work.resolve(CHECKPOINT);
                if (Files.exists(other)
                        && (!Files.exists(latest)
                                || Files.getLastModifiedTime(other).compareTo(Files.getLastModifiedTime(latest)) > 0)) {
                    latest = other;
                }
            }
        }
        return latest;
    }

    /** The path to write a file at. */
    public Path file(String name) {
        return work.resolve(name);
    }

    /**
     * Moves the files up, unless they are incomplete and would replace others.
     *
     * @return the folder that they are in
     */
    public Path publish(boolean complete) throws IOException {
        if (!complete && (Files.exists(folder.resolve(RESULTS)) || Files.exists(folder.resolve(SUMMARY)))) {
            return work();
        }
        // An earlier run's checkpoint belongs to results that are now replaced.
        Files.deleteIfExists(folder.resolve(CHECKPOINT));
        for (Path file : written()) {
            Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.delete(work);
        return shown;
    }

    /** Removes the work folder and what has been written to it. */
    public void discard() throws IOException {
        for (Path file : written()) {
            Files.delete(file);
        }
        Files.delete(work);
    }

    private List<Path> written() throws IOException {
        try (Stream<Path> files = Files.list(work)) {
            return files.sorted().toList();
        }
    }
}
