package org.hres.report;

import java.util.List;
import java.util.Optional;

/** Takes one flow from the rows: a plant's column, or else the sum over the components of a type. */
final class FlowColumns {
    final PlantFlow flow;

    /** Whether it is the mean over the interval that ends at a row, so that it sums to an energy. */
    final boolean isMean;

    final DurationCurve durations = new DurationCurve();

    private final int[] columns;
    private final boolean fromCounters;
    private double counted;

    private FlowColumns(PlantFlow flow, int[] columns, boolean isMean, boolean fromCounters) {
        this.flow = flow;
        this.columns = columns;
        this.isMean = isMean;
        this.fromCounters = fromCounters;
    }

    /** Nothing if the plant has no such flow, or if a part of it is not recorded. */
    static Optional<FlowColumns> of(PlantFlow flow, List<String> names, Facts facts) {
        if (names.contains(flow.source)) {
            return Optional.of(new FlowColumns(flow, new int[] {names.indexOf(flow.source)}, true, false));
        }
        List<String> components = facts.components(flow.source);
        // The counter of a component with a longer step of its own rises in jumps.
        boolean steady = components.stream()
                .noneMatch(name -> facts.number("components", name, "step") > facts.number("time", "step"));
        Optional<FlowColumns> means = columns(components, "energy", "J", names, facts)
                .filter(found -> steady)
                .map(found -> new FlowColumns(flow, found, true, true));
        Optional<FlowColumns> samples = columns(components, "power", "W", names, facts)
                .map(found -> new FlowColumns(flow, found, false, false));
        return facts.hasShortSteps() ? samples.or(() -> means) : means.or(() -> samples);
    }

    /** The power in W at a row, given the time in s since the row before. */
    double power(double[] row, double interval) {
        double sum = 0;
        for (int column : columns) {
            sum += row[column];
        }
        if (!fromCounters) {
            return sum;
        }
        double energy = sum - counted;
        counted = sum;
        return energy / interval;
    }

    private static Optional<int[]> columns(
            List<String> components, String variable, String unit, List<String> names, Facts facts) {
        int[] found = components.stream()
                .map(component -> component + "." + variable)
                .filter(name -> List.of(unit, "").contains(facts.text("units", name)))
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .toArray();
        return found.length > 0 && found.length == components.size() ? Optional.of(found) : Optional.empty();
    }
}
