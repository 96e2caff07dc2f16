package org.hres.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Figure;
import org.hres.report.page.Page;

/** A summary's economics and reliability, for people. */
public final class Costs {
    private static final String ECONOMICS = "economics";
    private static final List<String> COLUMNS =
            List.of("capital", "replacement", "salvage", "upkeep", "lifeYears", "replacements");

    private final Facts facts;

    public Costs(Map<String, Object> summary) {
        facts = new Facts(summary);
    }

    /** The headline figures; none if the scenario has no economics. */
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        if (facts.entries(ECONOMICS).isEmpty()) {
            return figures;
        }
        String terms = "over " + number(ECONOMICS, "projectYears") + " years at "
                + DisplayUnit.text(facts.number(ECONOMICS, "discountRate"), "%");
        figures.add(figure("Net present cost", "netPresentCost", currency(), terms));
        figures.add(figure("Levelised cost", "levelisedCost", currency() + "/kWh", "of energy served or exported"));
        figures.add(figure("Initial capital", "initialCapital", currency(), ""));
        if (facts.energy("load") > 0) {
            double lost = facts.number("reliability", "lossOfPowerSupplyProbability");
            figures.add(Figure.of("Loss of supply", lost, "%", "of the load's energy"));
        }
        if (facts.number(ECONOMICS, "fuelLitresPerYear") > 0) {
            figures.add(figure("Fuel", "fuelLitresPerYear", "L/year", ""));
        }
        if (facts.number(ECONOMICS, "co2TonnesPerYear") > 0) {
            figures.add(figure("CO2", "co2TonnesPerYear", "t/year", ""));
        }
        return figures;
    }

    /** Says so if the run is shorter than a year; otherwise empty. */
    public String note() {
        return facts.text(ECONOMICS, "note");
    }

    void addTo(Page page) {
        if (facts.entries(ECONOMICS).isEmpty()) {
            return;
        }
        List<List<String>> items = facts.entries(ECONOMICS, "presentValues").keySet().stream()
                .map(item -> List.of(Headline.label(item), number(ECONOMICS, "presentValues", item)))
                .toList();
        List<List<String>> components = new ArrayList<>();
        for (String name : facts.entries(ECONOMICS, "components").keySet()) {
            List<String> row = new ArrayList<>(List.of(name));
            COLUMNS.forEach(column -> row.add(number(ECONOMICS, "components", name, column)));
            components.add(row);
        }
        page.heading("Economics")
                .alerts(note().isEmpty() ? List.of() : List.of(note() + "."))
                .figures(figures())
                .table("Present values", List.of("Cost", currency()), items)
                .table(
                        "Present values by component",
                        List.of(
                                "Component",
                                "Capital",
                                "Replacement",
                                "Salvage",
                                "Upkeep",
                                "Life, years",
                                "Replacements"),
                        components);
    }

    private Figure figure(String label, String key, String unit, String note) {
        return new Figure(label, number(ECONOMICS, key), unit, note);
    }

    private String currency() {
        return facts.text(ECONOMICS, "currency");
    }

    private String number(String... path) {
        return DisplayUnit.text(facts.number(path), "");
    }
}
