package org.hres.ssp;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hres.fmi.archive.Archive;

/** Writes a zip archive whose bytes depend on its content alone. */
final class Packer implements AutoCloseable {
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    Packer(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    /** A copy of an archive in which some files, by path, are new or replaced. */
    static byte[] copy(Archive original, Map<String, byte[]> changes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Packer copy = new Packer(bytes)) {
            for (Map.Entry<String, byte[]> change : changes.entrySet()) {
                copy.add(change.getKey(), new ByteArrayInputStream(change.getValue()));
            }
            for (String entry : original.names()) {
                if (!changes.containsKey(entry)) {
                    copy.add(entry, original.read(entry));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Adds a file, and closes its stream. */
    void add(String name, InputStream content) throws IOException {
        try (content) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(NO_DATE);
            zip.putNextEntry(entry);
            content.transferTo(zip);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
