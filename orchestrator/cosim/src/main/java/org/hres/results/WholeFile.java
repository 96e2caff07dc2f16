package org.hres.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hres.input.FileFaults;
import org.hres.input.InputException;

/** Writes a file so that it appears whole or not at all. */
public final class WholeFile {
    /** Writes the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Writes beside the file, making its folder if need be, then moves the result into its place. */
    public static void write(Path file, Content content) {
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                try (OutputStream out = Files.newOutputStream(partial)) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw new InputException(file.toString(), "cannot be written: " + FileFaults.reason(failure), failure);
        }
    }
}
