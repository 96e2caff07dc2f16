package org.hres.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hres.input.InputException;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Page;
import org.hres.report.page.Plot;
import org.hres.results.Column;
import org.hres.roles.RolePort;
import org.hres.summary.PlantRatios;
import org.hres.summary.RunSummary;

/** The page that sets several runs side by side. Each run keeps one colour throughout. */
public final class Comparison {
    private static final List<String> COLOURS =
            List.of("#1f77c4", "#e8703a", "#2a9d6f", "#7d5bbe", "#c22f4b", "#17a2b8", "#8c6d46", "#66737f");

    private final List<StoredRun> runs = new ArrayList<>();

    private Comparison(List<Path> folders) {
        List<String> names = folders.stream()
                .map(folder ->
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
                .toList();
        boolean distinct = Set.copyOf(names).size() == names.size();
        for (int i = 0; i < folders.size(); i++) {
            runs.add(StoredRun.read(
                    folders.get(i), distinct ? names.get(i) : folders.get(i).toString(), names.size()));
        }
    }

    /** Reads the runs in some folders, and names each after its folder. */
    public static Page of(List<Path> folders) {
        if (folders.size() > COLOURS.size()) {
            throw new InputException("hres compare", "one page holds at most " + COLOURS.size() + " runs");
        }
        return new Comparison(folders).page();
    }

    private Page page() {
        Page page = new Page("Runs compared", String.join(", ", labels().toList()));
        if (agree(RunSummary::origin)) {
            runs.get(0).summary().origin().ifPresent(page::calendar);
        }
        List<String> alerts = lines(Headline::alerts);
        if (!agree(run -> run.time().duration())) {
            alerts.add("The runs differ in length.");
        }
        alerts.addAll(lines(RunSummary::warnings));
        page.alerts(alerts);
        Headline.addEnergies(
                page, header(), runs.stream().map(StoredRun::summary).toList());
        page.table("Figures", header(), ratios());

        List<Plot> flows = PlantFlow.ALL.stream()
                .sorted(Comparator.comparing(flow -> !flow.equals(PlantFlow.GRID)))
                .map(this::overTime)
                .filter(plot -> !plot.isEmpty())
                .toList();
        long groupSize =
                runs.stream().mapToLong(run -> run.digest().groupSize()).max().orElseThrow();
        page.heading("Over time").text(Plots.advice(groupSize));
        flows.forEach(page::plot);
        page.plot(statesOfCharge()).plot(durations());
        page.heading("Recorded variables").choice(columns(), flows.isEmpty() ? RunReport.OPEN_COLUMNS : 0);
        return page.heading("Inputs").table("Settings that differ", header(), differences());
    }

    private List<List<String>> ratios() {
        List<List<String>> rows = new ArrayList<>();
        for (String key : keys(Comparison::ratiosOf)) {
            boolean isShare = !key.equals("storageCycles");
            DisplayUnit unit = DisplayUnit.of(isShare ? "%" : "", 1);
            String label = Headline.label(key) + (isShare ? " (%)" : "");
            rows.add(row(label, run -> unit.number(ratiosOf(run).getOrDefault(key, Double.NaN))));
        }
        return rows;
    }

    private static Map<String, Double> ratiosOf(RunSummary run) {
        return run.figures().map(PlantRatios::byKey).orElse(Map.of());
    }

    private List<List<String>> differences() {
        List<List<String>> rows = new ArrayList<>();
        if (!agree(Headline::span)) {
            rows.add(row("Time", Headline::span));
        }
        for (String key : keys(RunSummary::inputs)) {
            Function<RunSummary, String> value = run -> run.inputs().getOrDefault(key, "–");
            if (!agree(value)) {
                rows.add(row(key, value));
            }
        }
        return rows;
    }

    private Plot overTime(PlantFlow flow) {
        Plot plot = Plot.overTime(flow.label(), "W");
        for (StoredRun run : runs) {
            if (new Plots(run.digest(), run.summary()).addFlow(plot, flow, run.label())) {
                plot.colour(colour(run));
            }
        }
        if (flow.equals(PlantFlow.GRID) && !plot.isEmpty() && agree(RunSummary::exportLimit)) {
            new Plots(runs.get(0).digest(), runs.get(0).summary()).addLimit(plot);
        }
        return plot;
    }

    private Plot statesOfCharge() {
        Plot plot = Plot.overTime("State of charge", "%");
        for (StoredRun run : runs) {
            for (String store : run.summary().members(PlantFlow.STORAGE.sums())) {
                addColumn(plot, run, store + "." + RolePort.STATE_OF_CHARGE.variable(), run.label() + ": " + store);
            }
        }
        return plot;
    }

    private Plot durations() {
        Plot plot = Plots.durationPlot("Duration curves of the power to the grid");
        for (StoredRun run : runs) {
            run.digest()
                    .durations(PlantFlow.GRID)
                    .filter(curve -> !run.summary().time().isTransient())
                    .ifPresent(curve ->
                            plot.steps(run.label(), curve.x(), curve.y()).colour(colour(run)));
        }
        return plot;
    }

    /** Columns share a plot if they have the same name and unit. */
    private List<Plot> columns() {
        Map<Column, Plot> plots = new LinkedHashMap<>();
        for (StoredRun run : runs) {
            for (Column column : run.digest().plottable()) {
                Plot plot = plots.computeIfAbsent(column, key -> Plot.overTime(key.name(), Plots.displayUnit(key)));
                addColumn(plot, run, column.name(), run.label());
            }
        }
        return plots.values().stream().filter(plot -> !plot.isEmpty()).toList();
    }

    private void addColumn(Plot plot, StoredRun run, String column, String name) {
        run.digest()
                .trace(column)
                .ifPresent(trace -> plot.line(name, trace.x(), trace.y()).colour(colour(run)));
    }

    private String colour(StoredRun run) {
        return COLOURS.get(runs.indexOf(run));
    }

    private boolean agree(Function<RunSummary, ?> value) {
        return runs.stream().map(StoredRun::summary).map(value).distinct().count() == 1;
    }

    private Set<String> keys(Function<RunSummary, Map<String, ?>> section) {
        Set<String> keys = new LinkedHashSet<>();
        runs.forEach(run -> keys.addAll(section.apply(run.summary()).keySet()));
        return keys;
    }

    private List<String> lines(Function<RunSummary, List<String>> ofRun) {
        List<String> lines = new ArrayList<>();
        runs.forEach(run -> ofRun.apply(run.summary()).forEach(line -> lines.add(run.label() + ": " + line)));
        return lines;
    }

    private Stream<String> labels() {
        return runs.stream().map(StoredRun::label);
    }

    private List<String> header() {
        return Stream.concat(Stream.of(""), labels()).toList();
    }

    private List<String> row(String label, Function<RunSummary, String> cell) {
        return Stream.concat(
                        Stream.of(label), runs.stream().map(StoredRun::summary).map(cell))
                .toList();
    }
}
