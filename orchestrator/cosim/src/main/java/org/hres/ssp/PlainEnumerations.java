package org.hres.ssp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.ModelVariable;
import org.hres.system.Assignment;

/**
 * Declares the enumerations that a system sets as integers, in its copy of one of our FMUs. libcosim and Ecos pass over
 * an enumeration, and would run another model than the one chosen. FMI 2 sets both types through the same call.
 */
final class PlainEnumerations {
    private static final String DESCRIPTION = "modelDescription.xml";

    private PlainEnumerations() {}

    /** The files to replace in an FMU that is given these values, by path. */
    static Map<String, byte[]> changes(Archive fmu, List<Assignment> values) throws IOException {
        Element root = fmu.xml(DESCRIPTION);
        if (!root.text("generationTool", "").startsWith("HRES")
                || !root.required("fmiVersion").startsWith("2.")) {
            return Map.of();
        }
        String xml;
        try (InputStream content = fmu.read(DESCRIPTION)) {
            xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
        for (Assignment value : values) {
            ModelVariable variable = value.port().variable();
            if (variable.type() == ModelVariable.Type.ENUMERATION) {
                xml = xml.replaceFirst(
                        "(<ScalarVariable name=\"" + Pattern.quote(variable.name())
                                + "\"[^<]*)<Enumeration declaredType=\"[^\"]*\"",
                        "$1<Integer min=\"1\" max=\"" + variable.items().size() + "\"");
            }
        }
        return Map.of(DESCRIPTION, xml.getBytes(StandardCharsets.UTF_8));
    }
}
