package org.hres.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hres.quantity.NumberText;
import org.hres.scenario.ScenarioKeys;
import org.hres.settings.Key;
import org.hres.settings.Section;

/** The manual's page of all scenario keys. A key that several sections share is described where it first occurs. */
public final class KeyTable {
    private static final String HEADER = "\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
    private static final String INTRODUCTION = """
            # Scenario keys

            Every key of a [scenario](scenarios.md). A component's parameters are on its page under [models](models).
            A quantity takes any unit of its kind; the unit shown is that of a bare number. `NAME` is a name of your
            choice, and `N` counts the items of a list from 0.

            This page is generated: `./hres schema --markdown > docs/scenario-keys.md`.
            """;

    private final StringBuilder page = new StringBuilder(INTRODUCTION);
    private final Map<Key<?>, String> firstSection = new HashMap<>();

    private KeyTable() {}

    public static String markdown() {
        KeyTable table = new KeyTable();
        table.page.append(HEADER);
        ScenarioKeys.ROOT.keys().forEach(key -> table.describe(key, key.name()));
        for (Key<?> key : ScenarioKeys.ROOT.keys()) {
            if (key.nestedSection().isPresent()) {
                table.page.append("\n## ").append(key.name()).append('\n').append(HEADER);
                table.describeWithin(key, key.name());
            }
        }
        return table.page.toString();
    }

    private void describeWithin(Key<?> parent, String parentPath) {
        String path = parentPath
                + switch (parent.shape()) {
                    case LIST -> ".N";
                    case NAMED -> ".NAME";
                    default -> "";
                };
        Map<String, List<String>> repeated = new LinkedHashMap<>();
        for (Key<?> key : parent.nestedSection().map(Section::keys).orElse(List.of())) {
            String earlier = firstSection.putIfAbsent(key, path);
            if (earlier == null) {
                describe(key, path + "." + key.name());
                describeWithin(key, path + "." + key.name());
            } else {
                repeated.computeIfAbsent(earlier, unused -> new ArrayList<>()).add(key.name());
            }
        }
        if (!repeated.isEmpty()) {
            List<String> groups = new ArrayList<>();
            repeated.forEach((earlier, names) -> groups.add(code(names) + " as in `" + earlier + "`"));
            row(path + ".*", "", "", String.join("; ", groups));
        }
    }

    private void describe(Key<?> key, String path) {
        row(path, value(key), key.fallback().map(text -> "`" + text + "`").orElse(""), key.description());
    }

    private void row(String path, String value, String fallback, String meaning) {
        page.append(String.join(" | ", "| `" + path + "`", value, fallback, meaning.replace("|", "\\|") + " |\n"));
    }

    private static String value(Key<?> key) {
        String keys = key.nestedSection().filter(Section::allowsScalar).isPresent() ? "keys, or one value" : "keys";
        return switch (key.shape()) {
            case QUANTITY ->
                (key.unit().symbol().isEmpty() ? "number" : key.unit().symbol()) + range(key);
            case WHOLE -> "whole number" + range(key);
            case FLAG -> "`true`, `false`";
            case TEXT -> "text";
            case PATH -> "path";
            case CHOICE -> code(key.choices());
            case SECTION -> keys;
            case LIST -> "list, each with " + keys;
            case NAMED -> "names, each with " + keys;
            case FREE -> "";
        };
    }

    private static String range(Key<?> key) {
        return bound(key.isMinimumExcluded() ? ", > " : ", ≥ ", key, key.minimum()) + bound(", ≤ ", key, key.maximum());
    }

    /** One in the key's own unit needs no symbol. */
    private static String bound(String relation, Key<?> key, double value) {
        if (Double.isFinite(value)
                && !key.bounds().text(value).endsWith(" " + key.unit().symbol())
                && !key.unit().symbol().isEmpty()) {
            return relation + key.bounds().text(value);
        }
        String number = Math.abs(value) < 1e6 ? NumberText.rounded(value, 4) : Double.toString(value);
        return Double.isFinite(value) ? relation + number.replace(".0E", "E").replace('E', 'e') : "";
    }

    private static String code(List<String> names) {
        return names.stream().collect(Collectors.joining("`, `", "`", "`"));
    }
}
