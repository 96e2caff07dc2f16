package org.hres.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hres.results.Column;
import org.hres.run.Run;
import org.hres.scenario.Scenario;
import org.hres.scenario.Setup;
import org.hres.system.Engine;
import org.hres.system.FmuLibrary;

/** A finished run of an example in the JVM, held in memory. */
record PlantRun(List<String> names, List<double[]> rows, Map<String, Double> energy) {
    static PlantRun of(String example, String... overrides) {
        Scenario scenario = Scenario.read(Path.of("..", "..", "examples", example + ".yaml"), List.of(overrides));
        try (FmuLibrary library = new FmuLibrary(Engine.JVM);
                Run run = start(scenario, library)) {
            List<double[]> rows = new ArrayList<>();
            run.runToEnd(row -> rows.add(row.clone()));
            return new PlantRun(
                    run.columns().stream().map(Column::name).toList(),
                    rows,
                    run.meter().orElseThrow().energies().byKey());
        }
    }

    private static Run start(Scenario scenario, FmuLibrary library) {
        Setup setup = scenario.wire(library, scenario.seed(), warning -> {});
        return new Run(setup, setup.plant(), library, warning -> {});
    }

    /** A column without the row for the start. */
    double[] column(String name) {
        int index = names.indexOf(name);
        return rows.stream().skip(1).mapToDouble(row -> row[index]).toArray();
    }

    double maximum(String name) {
        return Arrays.stream(column(name)).max().orElseThrow();
    }

    double minimum(String name) {
        return Arrays.stream(column(name)).min().orElseThrow();
    }

    double kilowattHours(String flow) {
        return energy.get(flow);
    }

    /** The balance residual as a share of all energy that entered the plant. */
    double relativeResidual() {
        double throughput = 0;
        for (String flow : List.of("wind", "pv", "generator", "imported", "discharged")) {
            throughput += Math.abs(energy.get(flow));
        }
        return Math.abs(energy.get("balanceResidual")) / throughput;
    }
}
