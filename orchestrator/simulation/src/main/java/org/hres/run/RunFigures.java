package org.hres.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hres.scenario.Setup;

/** What a run found, as plain numbers and with no files. */
public final class RunFigures {
    private RunFigures() {}

    /** The numbers in a finished run's summary, by dotted name, such as {@code energyKWh.curtailed}. */
    public static Map<String, Double> of(Run run, Setup setup) {
        Map<String, Object> summary = Summary.of(run, Outcome.Status.COMPLETE, "");
        setup.complete(summary);
        Map<String, Double> figures = new LinkedHashMap<>();
        collect("", summary, figures);
        return figures;
    }

    private static void collect(String prefix, Map<?, ?> tree, Map<String, Double> figures) {
        tree.forEach((name, value) -> {
            if (value instanceof Number number) {
                figures.put(prefix + name, number.doubleValue());
            } else if (value instanceof Map<?, ?> branch) {
                collect(prefix + name + ".", branch, figures);
            }
        });
    }
}
