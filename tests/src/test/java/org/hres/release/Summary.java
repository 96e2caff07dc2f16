package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The {@code summary.json} of a run or a study. */
record Summary(Path file, JsonNode root) {
    /** It also lists the Junctions that the wiring adds, whose number and names are no promise. */
    private static final Pattern INNER_JUNCTION = Pattern.compile("timing\\.secondsPerComponent\\.\\w+Junction\\d+");

    static Summary in(Path folder) throws IOException {
        Path file = folder.resolve("summary.json");
        return new Summary(file, new ObjectMapper().readTree(file.toFile()));
    }

    /** Every key by its dotted path, with its JSON type. A null stands for a number that is not finite. */
    Inventory keys() {
        Inventory keys = new Inventory(file);
        root.properties().forEach(entry -> collect(entry.getKey(), entry.getValue(), keys));
        return keys;
    }

    /** The energies of the whole run agree, to a share of the largest of them. */
    void assertEnergiesMatch(Summary released, double tolerance) {
        JsonNode energies = released.root.required("energyKWh");
        double largest =
                energies.valueStream().mapToDouble(JsonNode::asDouble).max().orElseThrow();
        for (Map.Entry<String, JsonNode> energy : energies.properties()) {
            assertThat(root.path("energyKWh").path(energy.getKey()).asDouble(Double.NaN))
                    .as("energyKWh.%s of %s", energy.getKey(), released.file)
                    .isCloseTo(energy.getValue().asDouble(), within(tolerance * largest));
        }
    }

    private static void collect(String path, JsonNode node, Inventory keys) {
        if (INNER_JUNCTION.matcher(path).matches()) {
            return;
        }
        keys.add(path, node.isNull() ? "number" : node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(item -> collect(path + "[]", item, keys));
        }
        node.properties().forEach(entry -> collect(path + "." + entry.getKey(), entry.getValue(), keys));
    }
}
