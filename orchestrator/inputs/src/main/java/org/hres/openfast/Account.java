package org.hres.openfast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.quantity.NumberText;

/** The preset's values, and where they came from. */
final class Account {
    private static final int DIGITS = 7;

    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final List<String> results = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final List<String> taken = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    void set(String parameter, double value, String unit) {
        parameters.put(parameter, (NumberText.rounded(value, DIGITS) + " " + unit).strip());
    }

    void set(String parameter, String word) {
        parameters.put(parameter, word);
    }

    void result(String what) {
        results.add(what);
    }

    void doubted(String what) {
        doubts.add(what);
    }

    void took(String what) {
        taken.add(what);
    }

    void assumed(String what) {
        assumptions.add(what);
    }

    void passedOver(String what) {
        omissions.add(what);
    }

    /** For people. Names and titles from the deck stay on their line, and hold nothing that YAML forbids. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        list(lines, "The turbine", results);
        if (!doubts.isEmpty()) {
            list(lines, "CHECK before you trust its loads", doubts);
        }
        list(lines, "Taken", taken);
        list(lines, "Assumed", assumptions);
        list(lines, "Passed over", omissions);
        return lines;
    }

    /** The preset, with the account as its opening comment. */
    String yaml() {
        StringBuilder text = new StringBuilder();
        lines().forEach(line -> text.append("# ").append(line).append('\n'));
        text.append("description: A turbine from an OpenFAST deck, written by hres turbine\nparameters:\n");
        parameters.forEach((name, value) -> text.append("  " + name + ": " + value + "\n"));
        return text.toString();
    }

    private static void list(List<String> lines, String heading, List<String> items) {
        lines.add(heading);
        items.forEach(item -> lines.add("  - " + item.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ")));
    }
}
