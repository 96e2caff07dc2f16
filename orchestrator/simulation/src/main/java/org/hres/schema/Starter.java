package org.hres.schema;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.hres.input.InputException;
import org.hres.results.WholeFile;

/** A commented scenario to start from, with the schema that its first line names. */
public final class Starter {
    private static final String SCHEMA_FILE = "hres.schema.json";

    private Starter() {}

    /** Writes the scenario, and the schema beside it unless one is there. It replaces no file. */
    public static void write(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file.toString(), "this exists already; give another name");
        }
        if (!file.toString().matches("(?is).*\\.ya?ml")) {
            throw new InputException(file.toString(), "the name of a scenario must end in .yaml");
        }
        Path schema = file.resolveSibling(SCHEMA_FILE);
        if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
            WholeFile.write(schema, ScenarioSchema.json());
        }
        WholeFile.write(file, out -> {
            out.write(("# yaml-language-server: $schema=./" + SCHEMA_FILE + "\n").getBytes(StandardCharsets.UTF_8));
            try (InputStream text = Objects.requireNonNull(Starter.class.getResourceAsStream("starter.yaml"))) {
                text.transferTo(out);
            }
        });
    }
}
