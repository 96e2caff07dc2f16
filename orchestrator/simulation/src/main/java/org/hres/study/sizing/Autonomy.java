package org.hres.study.sizing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hres.scenario.StudyKeys;
import org.hres.settings.Setting;
import org.hres.study.Result;

/**
 * The rule of thumb for a store's size (Hassan and Sidorov, eq. 8), beside what a candidate has. It knows the load
 * alone, and nothing of the sources or the weather.
 *
 * @param dailyLoad kWh
 * @param installed the capacity of all the candidate's stores, in kWh
 */
record Autonomy(double days, double depthOfDischarge, double temperatureFactor, double dailyLoad, double installed) {
    private static final double DAY = 86_400;
    private static final double JOULES_PER_KILOWATT_HOUR = 3.6e6;

    /** The figures that hold the capacities of a scenario's stores. A component that is no store has none. */
    static List<String> capacityFigures(Setting scenario) {
        return scenario.at("components").entries().keySet().stream()
                .map(component -> "components." + component + ".final.capacity")
                .toList();
    }

    /** Nothing if the plant has no load. */
    static Optional<Autonomy> of(Setting rule, Candidate candidate, List<String> capacityFigures) {
        Result first = candidate.draws().get(0);
        double dailyLoad = Candidate.mean(candidate.draws(), "energyKWh.load") * DAY / first.duration();
        double installed = capacityFigures.stream()
                .mapToDouble(first::figure)
                .filter(Double::isFinite)
                .sum();
        return Optional.of(new Autonomy(
                        rule.get(StudyKeys.DAYS),
                        rule.get(StudyKeys.DEPTH_OF_DISCHARGE),
                        rule.get(StudyKeys.TEMPERATURE_FACTOR),
                        dailyLoad,
                        installed / JOULES_PER_KILOWATT_HOUR))
                .filter(autonomy -> dailyLoad > 0);
    }

    /** The capacity that the rule asks for, in kWh. */
    double capacity() {
        return dailyLoad * days / (depthOfDischarge * temperatureFactor);
    }

    /** The days for which the rule would ask for the installed capacity. */
    double installedDays() {
        return days * installed / capacity();
    }

    Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("days", days);
        summary.put("depthOfDischarge", depthOfDischarge);
        summary.put("temperatureFactor", temperatureFactor);
        summary.put("dailyLoadKWh", dailyLoad);
        summary.put("capacityKWh", capacity());
        summary.put("installedKWh", installed);
        summary.put("installedDays", installedDays());
        return summary;
    }
}
