package org.hres.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hres.report.Costs;
import org.hres.report.page.Figure;

/** Prints a plant's economics, if it has any. */
final class CostTable {
    private CostTable() {}

    static void print(Map<String, Object> summary, PrintWriter out) {
        Costs costs = new Costs(summary);
        List<Figure> figures = costs.figures();
        if (!figures.isEmpty()) {
            out.println();
        }
        for (Figure figure : figures) {
            String after = Hres.oneLine((figure.unit() + " " + figure.note()).strip());
            out.printf(Locale.ROOT, "%-16s %14s %s%n", figure.label(), figure.value(), after);
        }
        if (!costs.note().isEmpty()) {
            out.println(costs.note());
        }
    }
}
