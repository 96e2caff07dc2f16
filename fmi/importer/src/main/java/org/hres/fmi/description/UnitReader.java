package org.hres.fmi.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.UnitDefinition;

/** Reads unit definitions, which FMI 2, FMI 3 and SSP write alike. */
public final class UnitReader {
    private final Map<String, UnitDefinition> units = new HashMap<>();

    /** Takes the {@code Unit} elements of a document. */
    public UnitReader(List<Element> definitions) {
        for (Element unit : definitions) {
            for (Element base : unit.all("BaseUnit")) {
                List<Integer> exponents = new ArrayList<>();
                for (String name : UnitDefinition.BASES) {
                    exponents.add((int) base.number(name).orElse(0));
                }
                double factor = base.number("factor").orElse(1);
                if (factor == 0 || !Double.isFinite(factor)) {
                    throw base.wrong("factor", "finite and not zero");
                }
                String name = unit.required("name");
                double offset = base.number("offset").orElse(0);
                units.put(name, new UnitDefinition(name, List.copyOf(exponents), factor, offset));
            }
        }
    }

    /** The definition, or the name alone if the document gives no more. */
    public UnitDefinition named(String name) {
        UnitDefinition unit = units.get(name);
        return unit != null ? unit : new UnitDefinition(name, List.of(), 1, 0);
    }
}
