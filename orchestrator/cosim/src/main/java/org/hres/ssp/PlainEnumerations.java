package org.hres.ssp;

import java.util.List;
import java.util.regex.Pattern;
import org.hres.fmi.importer.ModelVariable;
import org.hres.system.Assignment;

/**
 * Declares the enumerations that a system sets as integers, in its copy of one of our FMUs. libcosim and Ecos pass over
 * an enumeration, and would run another model than the one chosen. FMI 2 sets both types through the same call.
 */
final class PlainEnumerations {
    private PlainEnumerations() {}

    /** The description of an FMU that is given these values. */
    static String declare(String original, List<Assignment> values) {
        String xml = original;
        for (Assignment value : values) {
            ModelVariable variable = value.port().variable();
            if (variable.type() == ModelVariable.Type.ENUMERATION) {
                xml = xml.replaceFirst(
                        "(<ScalarVariable name=\"" + Pattern.quote(variable.name())
                                + "\"[^<]*)<Enumeration declaredType=\"[^\"]*\"",
                        "$1<Integer min=\"1\" max=\"" + variable.items().size() + "\"");
            }
        }
        return xml;
    }
}
