package org.hres.economics;

import static org.hres.economics.EconomicKeys.JOULES_PER_KILOWATT_HOUR;
import static org.hres.economics.EconomicKeys.YEAR;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hres.settings.Key;
import org.hres.settings.Setting;
import org.hres.system.Member;

/** A component with its {@code costs}. */
final class Asset {
    private final Member member;
    private final Setting costs;

    /** Refuses a cost that has nothing to apply to. */
    Asset(Member member, Setting costs) {
        this.member = member;
        this.costs = costs;
        require(EconomicKeys.CAPITAL_PER_POWER, hasRating(), "has no rated power");
        require(EconomicKeys.CAPITAL_PER_CAPACITY, has("capacity"), "has no capacity");
        require(EconomicKeys.UPKEEP_PER_ENERGY, has("energy") && has("availablePower"), "is no source or generator");
        require(EconomicKeys.UPKEEP_PER_HOUR, has("runningTime"), "counts no runningTime");
        require(EconomicKeys.RUNNING_LIFE, has("runningTime"), "counts no runningTime");
    }

    String name() {
        return member.name();
    }

    /** The present values of its costs, and the life in years and the replacements that they rest on. */
    Map<String, Double> appraise(Totals run, Discounting discounting) {
        double kilowatts = rating(run) / 1e3;
        double kilowattHours = run.last(name(), "capacity") / JOULES_PER_KILOWATT_HOUR;
        boolean isBuilt = has("capacity") ? kilowattHours > 0 : !hasRating() || kilowatts > 0;
        double capital = isBuilt
                ? costs.get(EconomicKeys.CAPITAL)
                        + costs.get(EconomicKeys.CAPITAL_PER_POWER) * kilowatts
                        + costs.get(EconomicKeys.CAPITAL_PER_CAPACITY) * kilowattHours
                : 0;
        double replacement = costs.get(EconomicKeys.REPLACEMENT_SHARE) * capital;

        double usedAtStart = member.startValue("initialLifeUsed").orElse(0.0);
        double calendarLife =
                costs.find(EconomicKeys.LIFE).map(life -> life / YEAR).orElse(discounting.years());
        double wear = wearPerYear(run, usedAtStart);
        double life = Math.min(calendarLife, 1 / wear);
        double first = wear > 0 ? Math.min(calendarLife, Math.max(0, 1 - usedAtStart) / wear) : calendarLife;

        Map<String, Double> result = new LinkedHashMap<>();
        result.put("capital", capital);
        result.put("replacement", replacement * discounting.replacing(first, life));
        result.put("salvage", 0 - replacement * discounting.salvaging(first, life));
        result.put("upkeep", isBuilt ? upkeepPerYear(run, capital) * discounting.annuity() : 0);
        result.put("lifeYears", life);
        result.put("replacements", isBuilt ? discounting.replacements(first, life) : 0);
        return result;
    }

    private double upkeepPerYear(Totals run, double capital) {
        double inRun = costs.get(EconomicKeys.UPKEEP_PER_ENERGY) * run.last(name(), "energy") / JOULES_PER_KILOWATT_HOUR
                + costs.get(EconomicKeys.UPKEEP_PER_HOUR) * run.last(name(), "runningTime") / 3600;
        return costs.get(EconomicKeys.UPKEEP)
                + costs.get(EconomicKeys.UPKEEP_SHARE) * capital
                + inRun * run.runsPerYear();
    }

    /** The share of its life that a year like the run uses up. */
    private double wearPerYear(Totals run, double usedAtStart) {
        double aged = run.last(name(), "lifeUsed") - usedAtStart;
        double worn = costs.find(EconomicKeys.RUNNING_LIFE)
                .map(life -> run.last(name(), "runningTime") / life)
                .orElse(0.0);
        return Math.max(aged, worn) * run.runsPerYear();
    }

    /** In W. */
    private double rating(Totals run) {
        if (has("peakPower")) {
            return run.last(name(), "peakPower");
        }
        if (has("maximumDischargePower")) {
            return Math.max(StoreRatings.charge(member), StoreRatings.discharge(member));
        }
        return (has("count") ? run.last(name(), "count") : 1) * run.last(name(), "ratedPower");
    }

    private boolean hasRating() {
        return has("ratedPower") || has("peakPower") || has("maximumDischargePower");
    }

    private boolean has(String variable) {
        return member.port(variable).isPresent();
    }

    private void require(Key<?> key, boolean applies, String reason) {
        if (costs.has(key) && !applies) {
            throw costs.at(key).error("does not apply: " + name() + " " + reason);
        }
    }
}
