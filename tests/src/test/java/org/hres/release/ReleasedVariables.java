package org.hres.release;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelVariable;

/** The variables of release 1's FMUs, which were the same under FMI 2 and FMI 3. */
final class ReleasedVariables {
    private ReleasedVariables() {}

    static List<String> models() throws IOException {
        return Release1.table("variables.tsv").stream()
                .map(row -> row.get("model"))
                .distinct()
                .toList();
    }

    static void assertKept(Form form, String model) throws IOException {
        today(form, model).assertKeeps(released(form, model));
    }

    private static Inventory released(Form form, String model) throws IOException {
        Inventory variables = new Inventory(Release1.file("variables.tsv"));
        for (Map<String, String> row : Release1.table("variables.tsv")) {
            // The exporter adds the variable for time and the units of derivatives; a component declares neither.
            boolean absent = form == Form.JVM && row.get("causality").equals("independent");
            if (row.get("model").equals(model) && !absent) {
                String name = model + "." + row.get("name");
                variables.add(
                        name,
                        "valueReference=" + row.get("valueReference"),
                        "type=" + plain(row.get("type")),
                        "causality=" + plain(row.get("causality")),
                        "start=" + start(row.get("start")));
                if (form != Form.JVM || !row.get("name").startsWith("der(")) {
                    variables.add(name, "unit=" + row.get("unit"));
                }
                if (row.get("variability").equals("tunable")) {
                    variables.add(name, "tunable");
                }
                if (!row.get("items").isEmpty()) {
                    variables.add(name, row.get("items").split(" "));
                }
            }
        }
        return variables;
    }

    /** Today's variables, in the same terms. */
    private static Inventory today(Form form, String model) {
        Inventory variables = new Inventory(form);
        try (Fmu fmu = form.open(model)) {
            for (ModelVariable variable : fmu.description().variables().values()) {
                String name = fmu.description().modelName() + "." + variable.name();
                variables.add(
                        name,
                        "valueReference=" + variable.valueReference(),
                        "type=" + plain(variable.type().name()),
                        "causality=" + plain(variable.causality().name()),
                        "unit="
                                + (variable.unit() == null
                                        ? ""
                                        : variable.unit().name()),
                        "start=" + start(Objects.requireNonNullElse(variable.start(), "")));
                if (variable.variability() == ModelVariable.Variability.TUNABLE) {
                    variables.add(name, "tunable");
                }
                variable.items().forEach((item, number) -> variables.add(name, item + "=" + number));
            }
        }
        return variables;
    }

    private static String plain(String word) {
        return word.replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** One spelling for each number. */
    private static String start(String text) {
        try {
            return Double.toString(Element.parseNumber(text));
        } catch (NumberFormatException notNumeric) {
            return text;
        }
    }
}
