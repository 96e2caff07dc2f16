package org.hres.ssp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.system.Assignment;
import org.hres.system.Member;

/**
 * Declares the enumerations that a system sets as integers, in its copy of one of our FMUs. libcosim and Ecos pass over
 * an enumeration, and would run another model than the one chosen. FMI 2 sets both types through the same call.
 */
final class PlainEnumerations {
    private static final String DESCRIPTION = "modelDescription.xml";

    private PlainEnumerations() {}

    /** The files to replace in the member's FMU, by path. */
    static Map<String, byte[]> changes(Member member, Archive fmu) throws IOException {
        ModelDescription description = member.description();
        if (!description.generationTool().startsWith("HRES")
                || !description.fmiVersion().startsWith("2.")) {
            return Map.of();
        }
        String xml;
        try (InputStream content = fmu.read(DESCRIPTION)) {
            xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
        }
        for (Assignment value : member.parameters()) {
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
