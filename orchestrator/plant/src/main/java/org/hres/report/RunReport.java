package org.hres.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Page;
import org.hres.report.page.Plot;
import org.hres.results.Column;

/** The page of one run. It leaves out how long the run took, so that the same run gives the same bytes. */
public final class RunReport {
    /** How many columns are plotted from the start where no plot shows the sources. */
    static final int OPEN_COLUMNS = 6;

    private RunReport() {}

    /**
     * Lays the page out.
     *
     * @param more adds sections after the plant's plots
     */
    public static Page of(Digest digest, Map<String, Object> summary, Consumer<Page> more) {
        Facts facts = new Facts(summary);
        Page page = new Page(facts.text("name"), Headline.span(facts));
        facts.origin().ifPresent(page::calendar);
        List<String> warnings = facts.lines("warnings");
        List<String> alerts = new ArrayList<>(Headline.alerts(facts));
        if (!warnings.isEmpty()) {
            alerts.add(warnings.size() == 1 ? "See the warning at the end." : "See the warnings at the end.");
        }
        page.alerts(alerts).figures(Headline.figures(facts));

        Plots plots = new Plots(digest, facts);
        List<Plot> overTime = overTime(plots, facts.isTransient());
        String advice = Plots.advice(digest.groupSize());
        if (!overTime.isEmpty()) {
            page.heading("Over time").text(advice);
            overTime.forEach(page::plot);
        }
        page.heading("Energy");
        if (!facts.isTransient()) {
            page.plot(plots.monthly()).plot(plots.durations());
        }
        Headline.addEnergies(page, List.of(), List.of(facts));
        new Costs(summary).addTo(page);
        more.accept(page);

        List<Plot> columns = columns(digest);
        page.heading("Recorded variables")
                .text(overTime.isEmpty() && !columns.isEmpty() ? advice : "")
                .choice(columns, plots.sources().isEmpty() ? OPEN_COLUMNS : 0);
        page.heading("Inputs")
                .table("Scenario", List.of(), rows(facts.entries("inputs")))
                .table("Components and weather", List.of(), sources(facts));
        return page.heading("Warnings").alerts(warnings);
    }

    private static List<Plot> overTime(Plots plots, boolean isTransient) {
        List<Plot> all = new ArrayList<>(List.of(plots.connection(), plots.sources()));
        if (isTransient) {
            all.add(plots.each(PlantFlow.WIND, "rotorSpeed", "Rotor speed", "rpm"));
            all.add(plots.each(PlantFlow.WIND, "pitchAngle", "Pitch angle", "deg"));
            all.add(plots.each(PlantFlow.WIND, "shaftTorque", "Shaft torque", "N.m"));
        }
        all.add(plots.each(PlantFlow.STORAGE, "stateOfCharge", "State of charge", "%"));
        all.add(plots.each(PlantFlow.WIND, "hubWindSpeed", "Wind speed at the hub", "m/s"));
        all.add(plots.each(PlantFlow.PV, "irradiance", "Irradiance in the array's plane", "W/m2"));
        all.removeIf(Plot::isEmpty);
        return all;
    }

    private static List<Plot> columns(Digest digest) {
        List<Plot> plots = new ArrayList<>();
        for (Column column : digest.plottable()) {
            digest.trace(column.name())
                    .ifPresent(trace -> plots.add(Plot.overTime(column.name(), Plots.displayUnit(column))
                            .note(column.description())
                            .line(column.name(), trace.x(), trace.y())));
        }
        return plots;
    }

    private static List<List<String>> rows(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<List<String>> sources(Facts facts) {
        List<List<String>> rows = new ArrayList<>();
        for (String name : facts.entries("components").keySet()) {
            rows.add(List.of(name, facts.text("components", name, "type")));
        }
        addWeather(rows, facts, "meanWindSpeed", "Mean wind speed", "m/s");
        addWeather(rows, facts, "windHeight", "Height of that wind", "m");
        addWeather(rows, facts, "globalIrradiationKWhPerM2", "Global irradiation", "kWh/m²");
        addWeather(rows, facts, "planeIrradiationKWhPerM2", "Irradiation in the plane", "kWh/m²");
        addWeather(rows, facts, "meanAmbientTemperature", "Mean temperature", "degC");
        facts.lines("weather", "notes").forEach(note -> rows.add(List.of("Weather", note)));
        String seed = facts.entries("weather").get("seed");
        if (seed != null) {
            rows.add(List.of("Seed", seed));
        }
        rows.add(List.of("Engine", facts.text("engine")));
        return rows;
    }

    private static void addWeather(List<List<String>> rows, Facts facts, String key, String label, String unit) {
        double value = facts.number("weather", key);
        if (!Double.isNaN(value)) {
            rows.add(List.of(label, DisplayUnit.text(value, unit)));
        }
    }
}
