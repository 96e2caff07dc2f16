package org.hres.fmi.metadata;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.xml.XmlNumbers;
import org.hres.fmi.xml.XmlTag;

/** A component's variables for people: one table for each causality, in Markdown for the manual or HTML for the FMU. */
public final class VariableTable {
    private final Declaration declaration;

    public VariableTable(Declaration declaration) {
        this.declaration = declaration;
    }

    public String markdown() {
        StringBuilder text = new StringBuilder();
        for (Causality causality : causalities()) {
            UnaryOperator<String> escape =
                    cell -> cell.replace("|", "\\|").replace("<", "\\<").replace("*", "\\*");
            text.append("\n### " + title(causality) + "\n\n");
            text.append(join(header(causality), escape, "| ", " | ", " |\n"));
            text.append(join(header(causality), cell -> "---", "|", "|", "|\n"));
            declaration
                    .variables(causality)
                    .forEach(variable -> text.append(
                            join(row(variable), escape, "| `", " | ", " |\n").replaceFirst(" \\|", "` |")));
        }
        return text.toString();
    }

    String html() {
        StringBuilder text = new StringBuilder();
        for (Causality causality : causalities()) {
            text.append("<h2>" + title(causality) + "</h2>\n<table>\n");
            text.append(join(header(causality), XmlTag::escape, "<tr><th>", "</th><th>", "</th></tr>\n"));
            for (Variable<?> variable : declaration.variables(causality)) {
                text.append(join(row(variable), XmlTag::escape, "<tr><td>", "</td><td>", "</td></tr>\n"));
            }
            text.append("</table>\n");
        }
        return text.toString();
    }

    private List<Causality> causalities() {
        return List.of(
                        Causality.INPUT,
                        Causality.OUTPUT,
                        Causality.PARAMETER,
                        Causality.CALCULATED_PARAMETER,
                        Causality.LOCAL)
                .stream()
                .filter(causality -> !declaration.variables(causality).isEmpty())
                .toList();
    }

    private static String title(Causality causality) {
        return switch (causality) {
            case INPUT -> "Inputs";
            case OUTPUT -> "Outputs";
            case PARAMETER -> "Parameters";
            case CALCULATED_PARAMETER -> "Calculated parameters";
            case LOCAL -> "Local variables";
        };
    }

    private List<String> header(Causality causality) {
        List<String> cells = new ArrayList<>(List.of("Name", "Unit"));
        if (causality.isSettable()) {
            cells.add("Start");
        }
        cells.addAll(List.of("Range", "Description"));
        if (hasPrerequisites(causality)) {
            cells.add("Applies when");
        }
        cells.add("Value reference");
        return cells;
    }

    private boolean hasPrerequisites(Causality causality) {
        return declaration.variables(causality).stream()
                .anyMatch(variable -> !variable.prerequisites().isEmpty());
    }

    private List<String> row(Variable<?> variable) {
        List<String> cells = new ArrayList<>();
        cells.add(variable.name());
        cells.add(variable instanceof Real real ? declaration.unit(real) : "");
        if (variable.causality().isSettable()) {
            cells.add(
                    variable instanceof Choice<?> choice
                            ? choice.literals().get(choice.start() - 1)
                            : Declaration.start(variable));
        }
        cells.add(range(variable));
        cells.add(variable.description() + (variable.isTunable() ? " (tunable)" : ""));
        if (hasPrerequisites(variable.causality())) {
            cells.add(prerequisites(variable));
        }
        cells.add(Integer.toString(variable.valueReference()));
        return cells;
    }

    private static String prerequisites(Variable<?> variable) {
        return variable.prerequisites().stream().map(Prerequisite::text).collect(Collectors.joining("; and "));
    }

    private static String range(Variable<?> variable) {
        List<String> parts = new ArrayList<>();
        if (variable instanceof Choice<?> choice) {
            choice.literals().forEach(literal -> parts.add((parts.size() + 1) + " " + literal));
        } else if (variable instanceof Real real) {
            addBound(parts, real.isMinimumExcluded() ? "> " : "≥ ", real.minimum(), Double.NEGATIVE_INFINITY);
            addBound(parts, "≤ ", real.maximum(), Double.POSITIVE_INFINITY);
        } else if (variable instanceof Whole whole) {
            addBound(parts, "≥ ", whole.minimum(), Integer.MIN_VALUE);
            addBound(parts, "≤ ", whole.maximum(), Integer.MAX_VALUE);
        }
        return String.join(", ", parts);
    }

    private static void addBound(List<String> parts, String sign, double bound, double none) {
        if (bound != none) {
            parts.add(sign + XmlNumbers.text(bound));
        }
    }

    private static String join(
            List<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
        return cells.stream().map(escape).collect(Collectors.joining(between, start, end));
    }
}
