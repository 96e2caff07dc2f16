package org.hres.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hres.system.BuiltIn;

/** The Modelica package that goes with the FMUs for OpenModelica, and the script that imports all of it. */
final class ModelicaPackage {
    static final String FOLDER = "openmodelica";

    private ModelicaPackage() {}

    /** The texts, by file name. */
    static Map<String, String> files() throws IOException {
        StringBuilder blocks = new StringBuilder();
        for (String type : BuiltIn.types()) {
            blocks.append(text(new BuiltIn(type).built(FOLDER + "/" + type + ".mo")))
                    .append('\n');
        }
        String types = BuiltIn.types().stream().collect(Collectors.joining("\", \"", "\"", "\""));
        return new TreeMap<>(Map.of(
                "HRES.mo",
                template("HRES.mo").replace("@BLOCKS@\n", blocks),
                "import.mos",
                template("import.mos").replace("@TYPES@", types)));
    }

    private static String template(String name) throws IOException {
        return text(ModelicaPackage.class.getResourceAsStream(name));
    }

    private static String text(InputStream content) throws IOException {
        try (content) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
