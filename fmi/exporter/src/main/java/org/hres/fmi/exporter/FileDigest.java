package org.hres.fmi.exporter;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Tells whether files have changed, by content. Two checksums, which are fast even in a JVM that has just started. */
final class FileDigest {
    private FileDigest() {}

    /** Covers the files at or below the roots, but for those below {@code ignored}. A missing root counts as empty. */
    static String of(List<Path> roots, Path... ignored) throws IOException {
        List<Checksum> sums = List.of(new CRC32(), new Adler32());
        for (Path root : roots) {
            if (!Files.exists(root)) {
                continue;
            }
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                    if (Stream.of(ignored).noneMatch(file::startsWith)) {
                        byte[] name = root.relativize(file).toString().getBytes(StandardCharsets.UTF_8);
                        byte[] content = Files.readAllBytes(file);
                        sums.forEach(sum -> sum.update(name));
                        sums.forEach(sum -> sum.update(content));
                    }
                }
            }
        }
        return Long.toHexString(
                sums.get(0).getValue() << Integer.SIZE | sums.get(1).getValue());
    }
}
