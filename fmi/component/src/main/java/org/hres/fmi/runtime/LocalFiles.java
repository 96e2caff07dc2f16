package org.hres.fmi.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The host's files, for components that run in the JVM. */
public final class LocalFiles implements FileSource {
    @Override
    public byte @Nullable [] read(String path) {
        try {
            Path file = Path.of(path);
            if (!Files.isRegularFile(file)) {
                return null;
            }
            FileSource.requireReadable(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException | InvalidPathException unreadable) {
            return null;
        }
    }
}
