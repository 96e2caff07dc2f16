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

    /** Adds a copy of an FMU that has further files, by name, in its resources. */
    void addFmu(String name, String label, InputStream original, Map<String, byte[]> resources) throws IOException {
        if (resources.isEmpty()) {
            add(name, original);
            return;
        }
        try (Archive fmu = Archive.open(label, original)) {
            begin(name);
            try (Packer copy = new Packer(zip)) {
                for (String entry : fmu.names()) {
                    if (!entry.startsWith("resources/")
                            || !resources.containsKey(entry.replaceFirst("resources/", ""))) {
                        copy.add(entry, fmu.read(entry));
                    }
                }
                for (Map.Entry<String, byte[]> resource : resources.entrySet()) {
                    copy.add("resources/" + resource.getKey(), new ByteArrayInputStream(resource.getValue()));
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
