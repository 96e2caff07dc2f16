package org.hres.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Figure;
import org.hres.report.page.Page;
import org.hres.summary.Economics;
import org.hres.summary.Reliability;
import org.hres.summary.RunSummary;

/** A summary's economics and reliability, for people. */
public final class Costs {
    private static final List<String> HEADER =
            List.of("Component", "Capital", "Replacement", "Salvage", "Upkeep", "Life, years", "Replacements");

    private final RunSummary run;
    private final Economics economics;

    private Costs(RunSummary run, Economics economics) {
        this.run = run;
        this.economics = economics;
    }

    /** Nothing if the run has no economics. */
    public static Optional<Costs> of(RunSummary run) {
        return run.economics().map(economics -> new Costs(run, economics));
    }

    /** The headline figures. */
    public List<Figure> figures() {
        String currency = economics.currency();
        String terms = "over " + number(economics.projectYears()) + " years at "
                + DisplayUnit.text(economics.discountRate(), "%");
        String levelised = number(economics.levelisedCost().orElse(Double.NaN));
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Net present cost", number(economics.netPresentCost()), currency, terms));
        figures.add(new Figure("Levelised cost", levelised, currency + "/kWh", "of energy served or exported"));
        figures.add(new Figure("Initial capital", number(economics.initialCapital()), currency, ""));
        if (run.energyKWh().filter(energy -> energy.load() > 0).isPresent()) {
            run.reliability()
                    .map(Reliability::lossOfPowerSupplyProbability)
                    .ifPresent(lost -> figures.add(Figure.of("Loss of supply", lost, "%", "of the load's energy")));
        }
        addIfAny(figures, "Fuel", economics.fuelLitresPerYear(), "L/year");
        addIfAny(figures, "CO2", economics.co2TonnesPerYear(), "t/year");
        return figures;
    }

    /** Says so if the run is shorter than a year. */
    public Optional<String> note() {
        return economics.note();
    }

    void addTo(Page page) {
        List<List<String>> items = new ArrayList<>();
        economics
                .presentValues()
                .byKey()
                .forEach((item, value) -> items.add(List.of(Headline.label(item), number(value))));
        List<List<String>> components = new ArrayList<>();
        economics
                .components()
                .forEach((name, costs) -> components.add(List.of(
                        name,
                        number(costs.capital()),
                        number(costs.replacement()),
                        number(costs.salvage()),
                        number(costs.upkeep()),
                        number(costs.lifeYears()),
                        number(costs.replacements()))));
        page.heading("Economics")
                .alerts(note().map(note -> note + ".").stream().toList())
                .figures(figures())
                .table("Present values", List.of("Cost", economics.currency()), items)
                .table("Present values by component", HEADER, components);
    }

    private static void addIfAny(List<Figure> figures, String label, OptionalDouble amount, String unit) {
        amount.stream()
                .filter(value -> value > 0)
                .forEach(value -> figures.add(new Figure(label, number(value), unit, "")));
    }

    private static String number(double value) {
        return DisplayUnit.text(value, "");
    }
}
