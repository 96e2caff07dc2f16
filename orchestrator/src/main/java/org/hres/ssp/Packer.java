package org.hres.ssp;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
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

    /** Closing the packer ends the archive, and leaves the stream open. */
    Packer(OutputStream out) {
        zip = new ZipOutputStream(new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        });
    }

    /** Adds a file, and closes its stream. */
    void add(String name, InputStream content) throws IOException {
        try (content) {
            begin(name);
            content.transferTo(zip);
        }
    }

    /** Adds a copy of an archive in which some files, by path, are new or replaced. */
    void addCopy(String name, Archive original, Map<String, byte[]> changes) throws IOException {
        begin(name);
        try (Packer copy = new Packer(zip)) {
            for (Map.Entry<String, byte[]> change : changes.entrySet()) {
                copy.add(change.getKey(), new ByteArrayInputStream(change.getValue()));
            }
            for (String entry : original.names()) {
                if (!changes.containsKey(entry)) {
                    copy.add(entry, original.read(entry));
                }
            }
        }
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
