package org.hres.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hres.plant.Roles;

/** The ratios that head a report. Each follows from the rest of the summary, and none from sampled powers. */
public final class PlantRatios {
    private PlantRatios() {}

    /** The figures by name. One that the plant gives no meaning to, such as the cycles of no store, is left out. */
    public static Map<String, Double> of(Map<String, Object> summary) {
        Facts facts = new Facts(summary);
        double renewable = facts.energy("wind") + facts.energy("pv");
        double windRating = sum(facts, Roles.WIND, name -> count(facts, name) * facts.last(name, "ratedPower"));
        double pvRating = total(facts, Roles.PV, "ratedPower");
        double resource = total(facts, Roles.WIND, "windEnergy") + total(facts, Roles.PV, "solarEnergy");
        double cycled =
                sum(facts, Roles.STORAGE, name -> facts.last(name, "equivalentCycles") * facts.last(name, "capacity"));

        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("windCapacityFactor", facts.energy("wind") / (windRating * facts.duration()));
        figures.put("pvCapacityFactor", facts.energy("pv") / (pvRating * facts.duration()));
        figures.put("curtailedShare", facts.energy("curtailed") / (renewable + facts.energy("curtailed")));
        figures.put("unservedShare", facts.energy("unserved") / facts.energy("load"));
        figures.put("renewableShare", renewable / (renewable + facts.energy("generator") + facts.energy("imported")));
        figures.put("storageCycles", cycled / total(facts, Roles.STORAGE, "capacity"));
        double lost = total(facts, Roles.STORAGE, "lossEnergy") + total(facts, Roles.INVERTER, "lossEnergy");
        figures.put("plantEfficiency", (renewable - lost) / resource);
        figures.values().removeIf(figure -> !Double.isFinite(figure));
        return figures;
    }

    /** A user's turbine with no {@code count} is one turbine. */
    private static double count(Facts facts, String turbine) {
        double count = facts.last(turbine, "count");
        return Double.isNaN(count) ? 1 : count;
    }

    private static double total(Facts facts, String type, String variable) {
        return sum(facts, type, name -> facts.last(name, variable));
    }

    private static double sum(Facts facts, String type, ToDoubleFunction<String> value) {
        return facts.components(type).stream().mapToDouble(value).sum();
    }
}
