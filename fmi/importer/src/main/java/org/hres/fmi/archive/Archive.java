package org.hres.fmi.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A zip archive whose directory has been checked before anything is unpacked. Every method throws {@link
 * UnreadableException}. Closing it removes whatever was unpacked.
 */
public final class Archive implements AutoCloseable {
    /** The most that an archive may unpack to: 2 GiB. */
    public static final long MAXIMUM_BYTES = 2L << 30;

    private static final int MAXIMUM_ENTRIES = 50_000;
    private static final int MAXIMUM_DEPTH = 32;

    private final String label;
    private final TemporaryFolder unpacked;
    private final ZipFile zip;
    private final Map<String, ZipEntry> files = new LinkedHashMap<>();
    private long size;

    private Archive(String label, ZipFile zip, TemporaryFolder unpacked) {
        this.label = label;
        this.zip = zip;
        this.unpacked = unpacked;
    }

    /** Opens a file, which messages call by the label. */
    public static Archive open(String label, Path file) {
        if (!Files.isRegularFile(file)) {
            throw new UnreadableException(
                    label, Files.isDirectory(file) ? "is a folder, not an archive" : "no such file");
        }
        return open(label, file, new TemporaryFolder());
    }

    /** Reads a stream to its end, and closes it. */
    public static Archive open(String label, InputStream content) {
        TemporaryFolder folder = new TemporaryFolder();
        try (InputStream bounded = new BoundedStream(content, MAXIMUM_BYTES, "it is larger than 2 GiB")) {
            return open(label, folder.write("archive.zip", bounded), folder);
        } catch (IOException failure) {
            folder.close();
            throw new UnreadableException(label, "cannot be copied to a temporary folder: " + failure, failure);
        }
    }

    private static Archive open(String label, Path file, TemporaryFolder folder) {
        Archive archive;
        try {
            archive = new Archive(label, zip(file.toAbsolutePath()), folder);
        } catch (IOException failure) {
            folder.close();
            throw new UnreadableException(label, "cannot be read as a zip archive: " + failure.getMessage(), failure);
        }
        try {
            archive.index();
            return archive;
        } catch (UnreadableException refusal) {
            archive.close();
            throw refusal;
        }
    }

    private static ZipFile zip(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException perhapsNames) {
            // Older Windows tools write names in a code page, which is no valid UTF-8.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private void index() {
        if (zip.size() > MAXIMUM_ENTRIES) {
            throw new UnreadableException(label, "has " + zip.size() + " entries; the limit is " + MAXIMUM_ENTRIES);
        }
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = plainName(entry.getName());
            if (entry.getSize() < 0 || entry.getSize() > MAXIMUM_BYTES - size) {
                throw new UnreadableException(label, "unpacks to more than the limit of 2 GiB");
            }
            size += entry.getSize();
            if (!name.isEmpty() && !entry.isDirectory() && !entry.getName().endsWith("\\")) {
                files.put(name, entry);
            }
        }
    }

    /** Tolerates "./" and backslashes, as the FMI implementers' guide asks (3.1.1). */
    private String plainName(String stored) {
        String path = stored.replace('\\', '/');
        List<String> names = new ArrayList<>(List.of(path.split("/", -1)));
        names.removeAll(List.of("", "."));
        if (path.startsWith("/") || path.indexOf(':') == 1 || names.contains("..")) {
            String shown = stored.replaceAll("\\p{Cntrl}", "?");
            throw new UnreadableException(label, "the entry \"" + shown + "\" leads out of the archive's folder");
        }
        if (names.size() > MAXIMUM_DEPTH) {
            throw new UnreadableException(label, "has folders nested deeper than the limit of " + MAXIMUM_DEPTH);
        }
        return String.join("/", names);
    }

    public String label() {
        return label;
    }

    /** The files' paths, with forward slashes, in stored order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(files.keySet());
    }

    /** The bytes that all entries unpack to. */
    public long size() {
        return size;
    }

    /** A file's content, which fails if it runs past the size that the directory states. */
    public InputStream read(String name) {
        ZipEntry entry = files.get(name);
        if (entry == null) {
            throw new UnreadableException(label, "holds no " + name);
        }
        try {
            return new BoundedStream(zip.getInputStream(entry), entry.getSize(), "it is larger than the archive says");
        } catch (IOException failure) {
            throw cannotUnpack(name, failure);
        }
    }

    public Element xml(String name) {
        return Element.parse(label + "/" + name, read(name));
    }

    /** Unpacks a folder, which may be absent, beside those unpacked before. Once for each folder. */
    public Path unpack(String folder) {
        String name = folder;
        try {
            Path target = unpacked.folder("content/" + folder);
            for (String candidate : files.keySet()) {
                if (candidate.startsWith(folder + "/")) {
                    name = candidate;
                    try (InputStream content = read(name)) {
                        // Java does not show the modes in a zip, and any file may be a program that an FMU starts.
                        unpacked.write("content/" + name, content).toFile().setExecutable(true);
                    }
                }
            }
            return target;
        } catch (IOException | InvalidPathException failure) {
            throw cannotUnpack(name, failure);
        }
    }

    private UnreadableException cannotUnpack(String name, Exception cause) {
        return new UnreadableException(label, "cannot unpack " + name + ": " + cause.getMessage(), cause);
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException ignored) {
            // It was only read, so nothing is lost.
        }
        unpacked.close();
    }
}
