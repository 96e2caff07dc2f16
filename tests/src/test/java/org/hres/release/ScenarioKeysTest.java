package org.hres.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenarioKeysTest {
    private static final Pattern UNIT = Pattern.compile(" A bare number is in (\\S+)\\.(?: |$)");
    private static final Pattern DEFAULT = Pattern.compile(" Default: (.*)\\.$");

    private final Inventory today = new Inventory("hres schema");

    @Test
    void everyReleasedKeyKeepsItsTypesChoicesUnitAndDefault() throws IOException {
        collect("", new ObjectMapper().readTree(Command.hres("schema")));

        today.assertKeeps(Inventory.read(Release1.file("scenario-keys.tsv")));
    }

    /** A list's items share its path. What holds for one type of component is under {@code components.NAME[Type]}. */
    private void collect(String path, JsonNode schema) {
        if (!schema.isObject()) {
            return;
        }
        addTraits(path, schema);
        String prefix = path.isEmpty() ? "" : path + ".";
        schema.path("properties").properties().forEach(key -> collect(prefix + key.getKey(), key.getValue()));
        collect(prefix + "NAME", schema.path("additionalProperties"));
        for (String keyword : List.of("items", "then", "else")) {
            collect(path, schema.path(keyword));
        }
        schema.path("anyOf").forEach(alternative -> collect(path, alternative));
        for (JsonNode rule : schema.path("allOf")) {
            collect(path + "[" + rule.at("/if/properties/type/const").asText() + "]", rule.path("then"));
        }
    }

    private void addTraits(String path, JsonNode schema) {
        today.add(path);
        words(schema.path("type")).forEach(type -> today.add(path, type));
        if (schema.has("items")) {
            today.add(path, "array");
        }
        words(schema.path("enum")).forEach(choice -> today.add(path, "choice=" + choice));
        String description = schema.path("description").asText();
        UNIT.matcher(description).results().forEach(unit -> today.add(path, "unit=" + unit.group(1)));
        DEFAULT.matcher(description).results().forEach(value -> today.add(path, "default=" + value.group(1)));
    }

    /** One word or a list of them, less the null that every key allows. */
    private static Stream<String> words(JsonNode node) {
        return (node.isTextual() ? Stream.of(node) : node.valueStream())
                .map(JsonNode::asText)
                .filter(word -> !word.equals("null"));
    }
}
