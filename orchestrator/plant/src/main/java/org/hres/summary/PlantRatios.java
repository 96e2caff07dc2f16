package org.hres.summary;

import static org.hres.summary.Energies.JOULES_PER_KILOWATT_HOUR;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hres.roles.PlantType;
import org.hres.roles.PlantTypes;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.roles.SourceKind;

/**
 * The ratios that head a report. Each follows from the rest of the summary, and none from sampled powers. One is absent
 * if its divisor is zero, or if a member lacks a variable that it needs.
 *
 * @param capacityFactors by the key of each kind of source
 */
public record PlantRatios(
        @Inline Map<String, Double> capacityFactors,
        OptionalDouble curtailedShare,
        OptionalDouble unservedShare,
        OptionalDouble renewableShare,
        OptionalDouble storageCycles,
        OptionalDouble plantEfficiency) {

    /** For a run of a duration in s. */
    public static PlantRatios of(double duration, Energies energy, Collection<MemberSummary> members) {
        Map<String, Double> capacityFactors = new LinkedHashMap<>();
        double incident = 0;
        for (SourceKind kind : PlantTypes.sourceKinds()) {
            List<MemberSummary> sources =
                    those(members, type -> type.sourceKind().equals(Optional.of(kind)));
            double delivered = energy.sources().getOrDefault(kind.energyKey(), Double.NaN);
            ratio(delivered * JOULES_PER_KILOWATT_HOUR, sum(sources, MemberSummary::totalRatedPower) * duration)
                    .ifPresent(factor -> capacityFactors.put(kind.capacityFactorKey(), factor));
            incident += sum(
                    sources, source -> kind.incidentEnergy().map(source::last).orElse(OptionalDouble.empty()));
        }

        List<MemberSummary> stores = those(members, type -> type.role() == Role.STORE);
        List<MemberSummary> inverters = those(members, type -> type.role() == Role.INVERTER);
        double cycled = stores.stream()
                .mapToDouble(
                        store -> known(store.last(RolePort.EQUIVALENT_CYCLES)) * known(store.last(RolePort.CAPACITY)))
                .sum();
        double lost = sum(stores, store -> store.last(RolePort.LOSS_ENERGY))
                + sum(inverters, inverter -> inverter.last(RolePort.LOSS_ENERGY));
        double renewable = energy.renewable();
        double curtailed = known(energy.curtailed());
        return new PlantRatios(
                capacityFactors,
                ratio(curtailed, renewable + curtailed),
                ratio(energy.unserved(), energy.load()),
                ratio(renewable, renewable + energy.generator() + energy.imported()),
                ratio(cycled, sum(stores, store -> store.last(RolePort.CAPACITY))),
                ratio(renewable * JOULES_PER_KILOWATT_HOUR - lost, incident));
    }

    /** All of them by key, in the summary's order. */
    public Map<String, Double> byKey() {
        return SummaryTree.numbers(this);
    }

    private static List<MemberSummary> those(Collection<MemberSummary> members, Predicate<PlantType> test) {
        return members.stream()
                .filter(member -> member.typeInPlant().filter(test).isPresent())
                .toList();
    }

    private static double sum(List<MemberSummary> members, Function<MemberSummary, OptionalDouble> value) {
        return members.stream().map(value).mapToDouble(PlantRatios::known).sum();
    }

    /** What is missing is NaN, which makes every ratio that rests on it absent. */
    private static double known(OptionalDouble value) {
        return value.orElse(Double.NaN);
    }

    private static OptionalDouble ratio(double part, double whole) {
        return Double.isFinite(part / whole) ? OptionalDouble.of(part / whole) : OptionalDouble.empty();
    }
}
