package org.hres.ssp;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.archive.Element;
import org.hres.fmi.archive.UnreadableException;
import org.hres.input.FileFaults;
import org.jspecify.annotations.Nullable;

/** A file in a folder, or in an archive that is itself at a location. It holds nothing open. */
final class Location {
    private final Path folder;
    private final @Nullable Location container;
    private final String path;

    private Location(Path folder, @Nullable Location container, String path) {
        this.folder = folder;
        this.container = container;
        this.path = path;
    }

    static Location of(Path file) {
        return new Location(file.resolveSibling(""), null, String.valueOf(file.getFileName()));
    }

    /** An entry of the archive that is here. */
    Location entry(String name) {
        return new Location(folder, this, name);
    }

    /** Follows an element's {@code source}, less its fragment, from here. It may not leave an archive. */
    Location resolve(Element referrer) {
        String source = referrer.required("source").split("#", -1)[0];
        String relative = decode(source).replace('\\', '/');
        if (relative.startsWith("/") || source.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            throw referrer.wrong("source", "a relative path");
        }
        Deque<String> names = new ArrayDeque<>(List.of(path.split("/", -1)));
        names.removeLast();
        for (String name : relative.split("/", -1)) {
            if (name.equals("..") && container == null) {
                names.addLast(name);
            } else if (name.equals("..") && names.pollLast() == null) {
                throw referrer.wrong("source", "within the archive");
            }
            if (!List.of("", ".", "..").contains(name)) {
                names.addLast(name);
            }
        }
        return new Location(folder, container, String.join("/", names));
    }

    /** Undoes a URI's escapes. Some tools write a plain path, so a stray "%" stands for itself. */
    static String decode(String reference) {
        String escaped = reference.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }

    String label() {
        return container == null ? file().toString() : container.label() + "/" + path;
    }

    Element xml() {
        return Element.parse(label(), open());
    }

    InputStream open() {
        if (container == null) {
            try {
                if (!Files.isRegularFile(file())) {
                    throw new UnreadableException(label(), "no such file");
                }
                return Files.newInputStream(file());
            } catch (IOException failure) {
                throw new UnreadableException(label(), FileFaults.reason(failure), failure);
            }
        }
        Archive archive = container.archive();
        try {
            return new FilterInputStream(archive.read(path)) {
                @Override
                public void close() {
                    archive.close();
                }
            };
        } catch (UnreadableException absent) {
            archive.close();
            throw absent;
        }
    }

    private Archive archive() {
        return container == null ? Archive.open(label(), file()) : Archive.open(label(), open());
    }

    private Path file() {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException invalid) {
            throw new UnreadableException(path, "is not a path here: " + invalid.getReason(), invalid);
        }
    }
}
