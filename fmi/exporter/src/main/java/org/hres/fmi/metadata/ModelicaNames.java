package org.hres.fmi.metadata;

import java.util.Set;

/** OpenModelica turns an FMU's names into Modelica's as they are, so a reserved one gets an underscore at its end. */
final class ModelicaNames {
    private static final Set<String> KEYWORDS = Set.of(
            ("algorithm and annotation block break class connect connector constant constrainedby der discrete each else "
                            + "elseif elsewhen encapsulated end enumeration equation expandable extends external false final flow for function if import "
                            + "impure in initial inner input loop model not operator or outer output package parameter partial protected public pure "
                            + "record redeclare replaceable return stream then time true type when while within")
                    .split(" "));

    /** An enumeration's own attributes, which its items may not be named. */
    private static final Set<String> ATTRIBUTES = Set.of("quantity", "min", "max", "start", "fixed");

    private ModelicaNames() {}

    static String variable(String name) {
        return KEYWORDS.contains(name) ? name + "_" : name;
    }

    static String item(String name) {
        return ATTRIBUTES.contains(name) ? name + "_" : variable(name);
    }
}
