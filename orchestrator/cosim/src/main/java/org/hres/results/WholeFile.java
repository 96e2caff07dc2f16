package org.hres.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hres.input.FileFaults;

/** Writes a file so that it appears whole or not at all. */
public final class WholeFile {
    /** Writes the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Writes a text in UTF-8. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes beside the file, making its folder if need be, then moves the result into its place. */
    public static void write(Path file, Content content) {
        Path partial = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                try (OutputStream out = new NamedStream(Files.newOutputStream(partial), file)) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw FileFaults.unwritable(file, "cannot be written", failure);
        }
    }
}
