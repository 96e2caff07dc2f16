package org.hres.economics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hres.plant.Draft;
import org.hres.plant.PlantMember;
import org.hres.quantity.NumberText;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.settings.Setting;
import org.hres.summary.Economics;
import org.hres.summary.Economics.AssetCosts;
import org.hres.summary.Economics.PresentValues;
import org.hres.summary.Energies;
import org.hres.summary.MemberSummary;
import org.hres.summary.Trade;

/**
 * A plant's costs over a project in which every year is like the run. With A the present value of 1 in each year:
 *
 * <pre>
 * present value of a yearly cost = that cost × A
 * net present cost = capital + replacement − salvage + upkeep + fuel + emissions + imports + unserved − exports
 * annualised cost  = net present cost / A
 * levelised cost   = (net present cost without unserved and exports) / A / energy delivered in a year
 * </pre>
 */
public final class Appraisal {
    /** A leap year still counts as a year. */
    private static final double LEAP = 1.5 / 365;

    private static final double KILOGRAMS_PER_TONNE = 1e3;

    private final ProjectTerms terms;
    private final List<Asset> assets;
    private final List<String> generators;

    private Appraisal(ProjectTerms terms, List<Asset> assets, List<String> generators) {
        this.terms = terms;
        this.assets = assets;
        this.generators = generators;
    }

    /** Reads a scenario's economics and its components' costs; nothing if it has neither. */
    public static Optional<Appraisal> read(Setting economics, Map<String, Setting> components, Draft draft) {
        List<Asset> assets = new ArrayList<>();
        components.forEach((name, component) -> {
            if (component.has(EconomicKeys.COSTS)) {
                assets.add(new Asset(draft.member(name), component.at(EconomicKeys.COSTS)));
            }
        });
        if (!economics.isPresent() && assets.isEmpty()) {
            return Optional.empty();
        }
        ProjectTerms terms = ProjectTerms.read(economics);
        List<PlantMember> generators = draft.inRole(Role.GENERATOR);
        generators.forEach(generator -> requireFuelIfPriced(generator, terms, economics));
        return Optional.of(new Appraisal(
                terms, assets, generators.stream().map(PlantMember::name).toList()));
    }

    /** The costs after a run of a duration in s that has not failed. */
    public Economics of(double duration, Energies energy, Optional<Trade> trade, Map<String, MemberSummary> members) {
        OperatingYear year = OperatingYear.of(
                duration, energy, trade, generators.stream().map(members::get).toList());
        Map<String, AssetCosts> ofAssets = new LinkedHashMap<>();
        for (Asset asset : assets) {
            MemberSummary member = Objects.requireNonNull(members.get(asset.name()));
            ofAssets.put(asset.name(), asset.appraise(member, year.runs(), terms.discounting()));
        }
        PresentValues values = presentValues(year, ofAssets.values());
        double annuity = terms.discounting().annuity();
        return new Economics(
                terms.currency(),
                values.net(),
                values.net() / annuity,
                year.delivered() > 0
                        ? OptionalDouble.of(values.ofSupply() / annuity / year.delivered())
                        : OptionalDouble.empty(),
                values.capital(),
                year.fuelLitres(),
                year.fuelLitres().stream()
                        .map(litres -> co2Tonnes(litres, year))
                        .findAny(),
                terms.discounting().rate(),
                terms.discounting().years(),
                note(year),
                values,
                ofAssets);
    }

    private PresentValues presentValues(OperatingYear year, Collection<AssetCosts> ofAssets) {
        double annuity = terms.discounting().annuity();
        // Fuel that is not counted has no price: reading the scenario made sure of that.
        double pricedLitres = year.fuelLitres().orElse(0);
        return new PresentValues(
                sum(ofAssets, AssetCosts::capital) + terms.capital(),
                sum(ofAssets, AssetCosts::replacement),
                sum(ofAssets, AssetCosts::salvage),
                sum(ofAssets, AssetCosts::upkeep) + terms.upkeep() * annuity,
                pricedLitres * terms.fuelPrice() * annuity,
                co2Tonnes(pricedLitres, year) * terms.co2Price() * annuity,
                year.trade().importCost() * annuity,
                year.unserved() * terms.unservedPrice() * annuity,
                0 - year.trade().exportRevenue() * annuity);
    }

    private double co2Tonnes(double litres, OperatingYear year) {
        return (litres * terms.fuelCo2() + year.imported() * terms.gridCo2()) / KILOGRAMS_PER_TONNE;
    }

    private static Optional<String> note(OperatingYear year) {
        return year.runs() > 1 + LEAP
                ? Optional.of("The run is shorter than a year: yearly figures are " + NumberText.rounded(year.runs(), 4)
                        + " times its own, as if it repeated")
                : Optional.empty();
    }

    private static double sum(Collection<AssetCosts> ofAssets, ToDoubleFunction<AssetCosts> cost) {
        return ofAssets.stream().mapToDouble(cost).sum();
    }

    private static void requireFuelIfPriced(PlantMember generator, ProjectTerms terms, Setting economics) {
        if (Asset.reports(generator, RolePort.FUEL_VOLUME)) {
            return;
        }
        String lack = "cannot be applied: " + generator.name() + " has no output fuelVolume; ";
        if (terms.fuelPrice() > 0) {
            throw economics
                    .at(EconomicKeys.FUEL_PRICE)
                    .error(lack + "add it, or put the fuel into that component's costs.upkeepPerKWh");
        }
        if (terms.co2Price() > 0 && terms.fuelCo2() > 0) {
            throw economics.at(EconomicKeys.CO2_PRICE).error(lack + "add it, or set economics.fuelCo2KgPerLitre to 0");
        }
    }
}
