package org.hres.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.hres.system.BuiltIn;

/** Makes users' FMUs from built-in ones, by editing their descriptions. */
final class OwnFmus {
    private OwnFmus() {}

    /** Writes one that another tool seems to have made, with some further texts replaced. */
    static void foreign(Path file, String type, String... replacements) throws IOException {
        write(
                file,
                type,
                Stream.concat(Stream.of("generationTool=\"HRES", "generationTool=\"Other"), Stream.of(replacements))
                        .toArray(String[]::new));
    }

    /** Writes one under a model name that HRES does not know, with some texts replaced: each old one, then its new one. */
    static void write(Path file, String type, String... replacements) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new BuiltIn(type).archive());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                if (entry.getName().equals("modelDescription.xml")) {
                    String xml = new String(content, StandardCharsets.UTF_8)
                            .replace("modelName=\"" + type, "modelName=\"Own");
                    for (int i = 0; i < replacements.length; i += 2) {
                        assertThat(xml).contains(replacements[i]);
                        xml = xml.replace(replacements[i], replacements[i + 1]);
                    }
                    content = xml.getBytes(StandardCharsets.UTF_8);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(content);
            }
        }
    }
}
