package org.hres.economics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.roles.RolePort;
import org.hres.summary.Energies;
import org.hres.summary.MemberSummary;
import org.hres.summary.Trade;

/**
 * A year that is like a run. Energies are in kWh.
 *
 * @param runs how many such runs make the year
 * @param delivered the load that is served, and the exports
 * @param fuelLitres absent if a generator does not count its fuel
 * @param trade the money that the grid takes and gives; none without prices
 */
record OperatingYear(
        double runs, double delivered, double imported, double unserved, OptionalDouble fuelLitres, Trade trade) {
    private static final double LITRES_PER_CUBIC_METRE = 1e3;

    /** From a run of a duration in s. */
    static OperatingYear of(double duration, Energies energy, Optional<Trade> trade, List<MemberSummary> generators) {
        double runs = EconomicKeys.YEAR / duration;
        double litres = generators.stream()
                .mapToDouble(generator -> LITRES_PER_CUBIC_METRE
                        * generator.last(RolePort.FUEL_VOLUME).orElse(Double.NaN))
                .sum();
        return new OperatingYear(
                runs,
                (energy.load() - energy.unserved() + energy.exported()) * runs,
                energy.imported() * runs,
                energy.unserved() * runs,
                Double.isNaN(litres) ? OptionalDouble.empty() : OptionalDouble.of(litres * runs),
                trade.map(money -> new Trade(money.exportRevenue() * runs, money.importCost() * runs))
                        .orElse(new Trade(0, 0)));
    }
}
