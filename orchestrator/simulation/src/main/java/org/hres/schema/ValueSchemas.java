package org.hres.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The schemas of single values. Each allows null, which withdraws a key. */
final class ValueSchemas {
    private static final String QUANTITY = "^\\s*[-+−]?(\\.?[0-9]|\\.?[iI][nN][fF]|[uU]nlimited)";

    private ValueSchemas() {}

    /** A schema from keywords and values in turn. */
    static Map<String, Object> schema(Object... keywordsAndValues) {
        Map<String, Object> schema = new LinkedHashMap<>();
        for (int i = 0; i < keywordsAndValues.length; i += 2) {
            schema.put((String) keywordsAndValues[i], keywordsAndValues[i + 1]);
        }
        return schema;
    }

    static Map<String, Object> ofType(String... types) {
        List<String> all = new ArrayList<>(List.of(types));
        all.add("null");
        return schema("type", all);
    }

    /** A number, or a number with a unit. The range holds only for a bare number: an editor converts no units. */
    static Map<String, Object> quantity(double minimum, double maximum) {
        Map<String, Object> schema = ofType("number", "string");
        schema.put("pattern", QUANTITY);
        schema.put("patternErrorMessage", "This needs a number, with or without a unit.");
        return within(schema, minimum, maximum);
    }

    static Map<String, Object> whole(double minimum, double maximum) {
        return within(ofType("integer"), minimum, maximum);
    }

    static Map<String, Object> flag() {
        return ofType("boolean");
    }

    /** YAML takes some texts, such as a name of digits, for numbers. */
    static Map<String, Object> text() {
        return ofType("string", "number");
    }

    /** A single letter may be a capital, as standards write their categories. */
    static Map<String, Object> oneOf(Collection<String> choices) {
        Set<Object> all = new LinkedHashSet<>(choices);
        for (String choice : choices) {
            if (choice.length() == 1) {
                all.add(choice.toUpperCase(Locale.ROOT));
            }
        }
        all.add(null);
        return schema("enum", all);
    }

    /** A mapping with these keys and no others. */
    static Map<String, Object> mapping(Map<String, Object> properties, String... otherTypes) {
        List<String> types = new ArrayList<>(List.of("object"));
        types.addAll(List.of(otherTypes));
        Map<String, Object> schema = ofType(types.toArray(String[]::new));
        schema.put("properties", properties);
        schema.put("additionalProperties", false);
        return schema;
    }

    /** A sentence for an editor to show, from a phrase, a unit and a default; the last two may be empty. */
    static String description(String phrase, String unit, String fallback) {
        return phrase + "."
                + (unit.isEmpty() || unit.equals("1") ? "" : " A bare number is in " + unit + ".")
                + (fallback.isEmpty() ? "" : " Default: " + fallback + ".");
    }

    private static Map<String, Object> within(Map<String, Object> schema, double minimum, double maximum) {
        if (Double.isFinite(minimum)) {
            schema.put("minimum", minimum);
        }
        if (Double.isFinite(maximum)) {
            schema.put("maximum", maximum);
        }
        return schema;
    }
}
