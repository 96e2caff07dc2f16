package org.hres.report;

import java.util.List;
import java.util.Optional;
import org.hres.roles.RolePort;
import org.hres.summary.RunSummary;

/** Takes one flow from the rows: a plant's column, or else the sum over its members. */
final class FlowColumns {
    private enum Reading {
        /** The meter's mean power. */
        MEAN,
        /** The members' energy counters. */
        COUNTERS,
        /** The members' powers at the row's instant. */
        SAMPLES
    }

    final PlantFlow flow;
    final DurationCurve durations = new DurationCurve();

    private final int[] columns;
    private final Reading reading;
    private double counted;

    private FlowColumns(PlantFlow flow, int[] columns, Reading reading) {
        this.flow = flow;
        this.columns = columns;
        this.reading = reading;
    }

    /** Nothing if the plant has no such flow, or if a part of it is not recorded. */
    static Optional<FlowColumns> of(PlantFlow flow, List<String> names, RunSummary run) {
        if (flow.columnIn(names) >= 0) {
            return Optional.of(new FlowColumns(flow, new int[] {flow.columnIn(names)}, Reading.MEAN));
        }
        List<String> members = run.members(flow.sums());
        // The counter of a member with a longer step of its own rises in jumps.
        boolean steady = members.stream()
                .map(run.components()::get)
                .noneMatch(member -> member.step() > run.time().step());
        Optional<FlowColumns> means = columns(members, RolePort.ENERGY, names, run)
                .filter(found -> steady)
                .map(found -> new FlowColumns(flow, found, Reading.COUNTERS));
        Optional<FlowColumns> samples = columns(members, RolePort.POWER, names, run)
                .map(found -> new FlowColumns(flow, found, Reading.SAMPLES));
        return run.time().hasShortSteps() ? samples.or(() -> means) : means.or(() -> samples);
    }

    /** Whether it is the mean over the interval that ends at a row, so that it sums to an energy. */
    boolean isMean() {
        return reading != Reading.SAMPLES;
    }

    /** The power in W at a row, given the time in s since the row before. */
    double power(double[] row, double interval) {
        double sum = 0;
        for (int column : columns) {
            sum += row[column];
        }
        if (reading != Reading.COUNTERS) {
            return sum;
        }
        double energy = sum - counted;
        counted = sum;
        return energy / interval;
    }

    private static Optional<int[]> columns(List<String> members, RolePort port, List<String> names, RunSummary run) {
        int[] found = members.stream()
                .map(member -> member + "." + port.variable())
                .filter(name -> List.of(port.unit(), "").contains(run.units().getOrDefault(name, "")))
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .toArray();
        return found.length > 0 && found.length == members.size() ? Optional.of(found) : Optional.empty();
    }
}
