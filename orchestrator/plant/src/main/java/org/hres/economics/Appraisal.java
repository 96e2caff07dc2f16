package org.hres.economics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.input.InputException;
import org.hres.plant.Bill;
import org.hres.plant.Draft;
import org.hres.plant.Roles;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.series.Signal;
import org.hres.series.Signals;
import org.hres.settings.Setting;
import org.hres.system.Feed;
import org.hres.system.Member;

/** Turns a plant's summary into its reliability, and into its costs if every year of the project is like the run. */
public final class Appraisal {
    /** For a system with no prices and no costs. */
    public static final Appraisal NONE = new Appraisal(Setting.absent(), List.of(), List.of());

    private static final List<String> OF_ASSETS = List.of("capital", "replacement", "salvage", "upkeep");

    /** A leap year still counts as a year. */
    private static final double LEAP = 1.5 / 365;

    private final Setting terms;
    private final List<Asset> assets;
    private final List<String> generators;

    private Appraisal(Setting terms, List<Asset> assets, List<String> generators) {
        this.terms = terms;
        this.assets = assets;
        this.generators = generators;
    }

    /** Reads a scenario's economics and its components' costs, and gives the draft the prices for a duration in s. */
    public static Appraisal read(Setting terms, Map<String, Setting> components, Draft draft, double duration) {
        List<Asset> assets = new ArrayList<>();
        components.forEach((name, component) -> {
            if (component.has(EconomicKeys.COSTS)) {
                assets.add(new Asset(draft.member(name), component.at(EconomicKeys.COSTS)));
            }
        });
        addPrice(draft, Bill.IMPORT_PRICE, terms.at(EconomicKeys.IMPORT_PRICE), duration);
        addPrice(draft, Bill.EXPORT_PRICE, terms.at(EconomicKeys.EXPORT_PRICE), duration);
        return new Appraisal(
                terms,
                assets,
                draft.inRole(Roles.GENERATOR).stream().map(Member::name).toList());
    }

    /** Adds {@code reliability} and {@code economics} to the summary of a plant that has run and not failed. */
    public void addTo(Map<String, Object> summary) {
        Totals run = new Totals(summary);
        if (!summary.containsKey("energyKWh")
                || "failed".equals(summary.get("status"))
                || !Double.isFinite(run.runsPerYear())) {
            return;
        }
        double load = run.number("energyKWh", "load");
        double lost = load > 0 ? run.number("energyKWh", "unserved") / load : 0;
        summary.put("reliability", Map.of("lossOfPowerSupplyProbability", lost));
        if (terms.isPresent() || !assets.isEmpty()) {
            summary.put("economics", economics(run));
        }
    }

    private Map<String, Object> economics(Totals run) {
        Discounting discounting = new Discounting(
                terms.get(EconomicKeys.DISCOUNT_RATE), terms.get(EconomicKeys.PROJECT_LIFE) / EconomicKeys.YEAR);
        double annuity = discounting.annuity();
        Map<String, Map<String, Double>> components = new LinkedHashMap<>();
        assets.forEach(asset -> components.put(asset.name(), asset.appraise(run, discounting)));
        Map<String, Double> values = new LinkedHashMap<>();
        components
                .values()
                .forEach(asset -> OF_ASSETS.forEach(item -> values.merge(item, asset.get(item), Double::sum)));
        values.merge("capital", terms.get(EconomicKeys.CAPITAL), Double::sum);
        values.merge("upkeep", terms.get(EconomicKeys.UPKEEP) * annuity, Double::sum);
        values.putIfAbsent("replacement", 0.0);
        values.putIfAbsent("salvage", 0.0);

        double litres = generators.stream()
                        .mapToDouble(name -> 1e3 * run.last(name, "fuelVolume"))
                        .sum()
                * run.runsPerYear();
        double tonnes = (litres * terms.get(EconomicKeys.FUEL_CO2)
                        + run.kilowattHoursPerYear("imported") * terms.get(EconomicKeys.GRID_CO2))
                / 1e3;
        values.put("fuel", litres * terms.get(EconomicKeys.FUEL_PRICE) * annuity);
        values.put("emissions", tonnes * terms.get(EconomicKeys.CO2_PRICE) * annuity);
        values.put("imports", run.number("trade", "importCost") * run.runsPerYear() * annuity);
        double ofSupply = sum(values);
        values.put("unserved", run.kilowattHoursPerYear("unserved") * terms.get(EconomicKeys.UNSERVED_PRICE) * annuity);
        values.put("exports", 0 - run.number("trade", "exportRevenue") * run.runsPerYear() * annuity);
        double delivered = run.kilowattHoursPerYear("load")
                - run.kilowattHoursPerYear("unserved")
                + run.kilowattHoursPerYear("exported");

        Map<String, Object> result = new LinkedHashMap<>();
        result.put("currency", terms.find(EconomicKeys.CURRENCY).orElse(""));
        result.put("netPresentCost", sum(values));
        result.put("annualisedCost", sum(values) / annuity);
        if (delivered > 0) {
            result.put("levelisedCost", ofSupply / annuity / delivered);
        }
        result.put("initialCapital", values.get("capital"));
        result.put("fuelLitresPerYear", litres);
        result.put("co2TonnesPerYear", tonnes);
        result.put("discountRate", discounting.rate());
        result.put("projectYears", discounting.years());
        if (run.runsPerYear() > 1 + LEAP) {
            result.put(
                    "note",
                    "The run is shorter than a year: yearly figures are " + NumberText.rounded(run.runsPerYear(), 4)
                            + " times its own, as if it repeated");
        }
        result.put("presentValues", values);
        result.put("components", components);
        return result;
    }

    private static double sum(Map<String, Double> values) {
        return values.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Price files often name a currency in their heading, and the nearest known unit is no help with that. */
    private static Signal readPrice(Setting price, double duration) {
        try {
            return Signals.read(price, PhysicalUnit.ONE, duration);
        } catch (InputException refusal) {
            if (String.valueOf(refusal.getMessage()).contains("is not a known unit")) {
                throw price.error("takes plain numbers per kWh; for a column with a currency in its heading, add"
                        + " unit: 1, and scale: 0.001 if it is per MWh");
            }
            throw refusal;
        }
    }

    private static void addPrice(Draft draft, String name, Setting price, double duration) {
        if (price.isPresent()) {
            Signal perKilowattHour = readPrice(price, duration);
            Signal perJoule = (from, to) -> perKilowattHour.mean(from, to) / EconomicKeys.JOULES_PER_KILOWATT_HOUR;
            draft.add(new Feed(name, "1/J", perJoule, List.of(), price.place()));
        }
    }
}
