package org.hres.fmi.metadata;

import java.util.List;
import java.util.StringJoiner;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Variable;
import org.hres.fmi.runtime.Bench;
import org.hres.fmi.xml.XmlNumbers;
import org.hres.fmi.xml.XmlTag;

/**
 * The outputs of the default experiment, in the form of the layered standard fmi-ls-ref. They come from the JVM, so
 * comparing a tool's run with them checks the native build as well as the tool.
 */
public final class ReferenceResult {
    public static final String STANDARD = "org.fmi-standard.fmi-ls-ref";
    public static final String FILE = "result.csv";

    private static final String NAMESPACE = "http://fmi-standard.org/fmi-ls-manifest";

    private ReferenceResult() {}

    /** Runs the component, which must not have run before. */
    public static String table(Declaration declaration) {
        List<String> names = declaration.variables(Causality.OUTPUT).stream()
                .map(Variable::name)
                .toList();
        Component.Experiment experiment = declaration.component().experiment();
        Bench bench = new Bench(declaration.component()).start();
        StringBuilder table = new StringBuilder("time," + String.join(",", names) + "\n");
        long steps = Math.round(experiment.stopTime() / experiment.step());
        for (long step = 0; step <= steps; step++) {
            if (step > 0) {
                bench.step(step * experiment.step() - bench.time());
            }
            StringJoiner row = new StringJoiner(",", "", "\n").add(XmlNumbers.text(bench.time()));
            names.forEach(name -> row.add(XmlNumbers.text(bench.get(name))));
            table.append(row);
        }
        return table.toString();
    }

    public static String manifest() {
        XmlTag root = new XmlTag("fmiReferences")
                .with("xmlns:fmi-ls", NAMESPACE)
                .with("fmi-ls:fmi-ls-name", STANDARD)
                .with("fmi-ls:fmi-ls-version", "1.0.0-beta.1")
                .with(
                        "fmi-ls:fmi-ls-description",
                        "Layered Standard providing information on related files included in an FMU.");
        root.add("Related")
                .with("type", "text/csv")
                .with("source", FILE)
                .with("role", "result")
                .with("description", "Outputs of the default experiment in Co-Simulation, on the start values");
        return root.toDocument();
    }
}
