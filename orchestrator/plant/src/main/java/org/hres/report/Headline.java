package org.hres.report;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hres.plant.Roles;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Figure;
import org.hres.report.page.Page;

/** A run's summary in words and figures, for the top of a page. */
final class Headline {
    /** The keys of {@code energyKWh} and {@code figures} whose words are not simply those of the key. */
    private static final Map<String, String> LABELS = Map.of(
            "pv", "PV",
            "pvCapacityFactor", "PV capacity factor",
            "charged", "Into storage",
            "discharged", "Out of storage");

    private final Facts facts;
    private final List<Figure> figures = new ArrayList<>();

    private Headline(Facts facts) {
        this.facts = facts;
    }

    static List<Figure> figures(Facts facts) {
        Headline headline = new Headline(facts);
        if (!facts.entries("energyKWh").isEmpty()) {
            headline.addAll();
        }
        return headline.figures;
    }

    /** Such as "48 h in steps of 15 min". */
    static String span(Facts facts) {
        String from = facts.start()
                .map(start -> " from "
                        + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'xxx", Locale.ROOT)
                                .format(start))
                .orElse("");
        return duration(facts.duration()) + from + " in steps of " + duration(facts.number("time", "step"));
    }

    /** Says so if the results end early. */
    static List<String> alerts(Facts facts) {
        String message = facts.text("message");
        return facts.text("status").equals("complete")
                ? message.isEmpty() ? List.of() : List.of(message)
                : List.of("The run is not complete: " + message);
    }

    /** Adds a table of energies with a column for each run. One unit serves all, so that they compare at a glance. */
    static void addEnergies(Page page, List<String> header, List<Facts> runs) {
        Map<String, List<Double>> energies = new LinkedHashMap<>();
        for (Facts run : runs) {
            run.entries("energyKWh")
                    .keySet()
                    .forEach(key -> energies.put(
                            key, runs.stream().map(each -> each.energy(key)).toList()));
        }
        double largest = energies.values().stream()
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .reduce(0.0, Math::max);
        DisplayUnit unit = DisplayUnit.of("Wh", largest / 100);
        List<List<String>> rows = new ArrayList<>();
        energies.forEach((key, values) ->
                rows.add(Stream.concat(Stream.of(label(key)), values.stream().map(unit::number))
                        .toList()));
        page.table("Totals in " + unit.symbol(), header, rows);
    }

    /** Words for a key of the summary: "Curtailed share" for {@code curtailedShare}. */
    static String label(String key) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < key.length(); i++) {
            char letter = key.charAt(i);
            words.append(Character.isUpperCase(letter) ? " " : "");
            words.append(words.isEmpty() ? Character.toUpperCase(letter) : Character.toLowerCase(letter));
        }
        return LABELS.getOrDefault(key, words.toString());
    }

    private static String duration(double seconds) {
        String unit = seconds > 4 * 86_400 ? "d" : seconds >= 3600 ? "h" : seconds % 60 == 0 ? "min" : "s";
        return DisplayUnit.text(seconds, unit);
    }

    private void addAll() {
        boolean hasWind = has(Roles.WIND);
        boolean hasPv = has(Roles.PV);
        energy(hasWind, "Wind energy", "wind", share("capacity factor ", "windCapacityFactor", ""));
        energy(hasPv, "PV energy", "pv", share("capacity factor ", "pvCapacityFactor", ""));
        energy(has(Roles.GENERATOR), "Generator energy", "generator", "");
        String imported = DisplayUnit.text(facts.energy("imported"), "Wh") + " imported";
        energy(true, "Exported", "exported", imported);
        energy(hasWind || hasPv, "Curtailed", "curtailed", share("", "curtailedShare", " of the available energy"));
        String load = " of a load of " + DisplayUnit.text(facts.energy("load"), "Wh");
        energy(facts.energy("load") > 0, "Unserved", "unserved", share("", "unservedShare", load));
        ratio("renewableShare", "%", "of all energy generated or imported");
        ratio("storageCycles", "", "equivalent full cycles");
        ratio("plantEfficiency", "%", "of the incident wind and sunlight");
    }

    private boolean has(String type) {
        return !facts.components(type).isEmpty();
    }

    private void energy(boolean wanted, String label, String key, String note) {
        if (wanted) {
            figures.add(Figure.of(label, facts.energy(key), "Wh", note));
        }
    }

    private void ratio(String key, String unit, String note) {
        double value = facts.number("figures", key);
        if (!Double.isNaN(value)) {
            figures.add(Figure.of(label(key), value, unit, note));
        }
    }

    private String share(String before, String key, String after) {
        double value = facts.number("figures", key);
        return Double.isNaN(value) ? "" : before + DisplayUnit.text(value, "%") + after;
    }
}
