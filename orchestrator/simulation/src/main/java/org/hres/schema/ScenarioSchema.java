package org.hres.schema;

import static org.hres.schema.ValueSchemas.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.results.Json;
import org.hres.scenario.ScenarioKeys;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.system.BuiltIn;

/** A scenario's JSON Schema, in draft 7, which editors know best. */
public final class ScenarioSchema {
    private ScenarioSchema() {}

    public static String json() {
        Map<String, Object> root =
                schema("$schema", "http://json-schema.org/draft-07/schema#", "title", "HRES scenario");
        root.putAll(section(ScenarioKeys.ROOT, ""));
        return Json.write(root);
    }

    private static Map<String, Object> section(Section section, String path) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Key<?> key : section.keys()) {
            Map<String, Object> value = value(key, path + key.name());
            value.put(
                    "description",
                    ValueSchemas.description(
                            key.description(),
                            key.unit().symbol(),
                            key.fallback().orElse("")));
            properties.put(key.name(), value);
        }
        Map<String, Object> schema = section.allowsScalar()
                ? ValueSchemas.mapping(properties, "string", "number", "boolean")
                : ValueSchemas.mapping(properties);
        if (path.equals("components.")) {
            schema.put(
                    "allOf",
                    BuiltIn.types().stream()
                            .map(type -> new TypeSchema(type).rule())
                            .toList());
        }
        return schema;
    }

    private static Map<String, Object> value(Key<?> key, String path) {
        if (path.equals("components.type")) {
            return ValueSchemas.oneOf(BuiltIn.types());
        }
        if (path.equals("components.junction")) {
            return new TypeSchema("Junction").parameters();
        }
        Map<String, Object> nested =
                key.nestedSection().map(section -> section(section, path + ".")).orElse(schema());
        return switch (key.shape()) {
            case QUANTITY -> quantity(key);
            case WHOLE -> ValueSchemas.whole(key.minimum() + (key.isMinimumExcluded() ? 1 : 0), key.maximum());
            case FLAG -> ValueSchemas.flag();
            case TEXT, PATH -> ValueSchemas.text();
            case CHOICE -> ValueSchemas.oneOf(key.choices());
            case SECTION, FREE -> nested;
            case LIST -> schema("if", schema("type", "array"), "then", schema("items", nested), "else", nested);
            case NAMED -> schema("type", List.of("object", "null"), "additionalProperties", nested);
        };
    }

    private static Map<String, Object> quantity(Key<?> key) {
        Map<String, Object> schema = ValueSchemas.quantity(key.minimum(), key.maximum());
        if (key.isMinimumExcluded()) {
            schema.put("exclusiveMinimum", schema.remove("minimum"));
        }
        return schema;
    }
}
