package org.hres.economics;

import org.hres.settings.Setting;

/**
 * What a scenario's {@code economics} says, in its currency.
 *
 * @param capital that belongs to no member; likewise the upkeep, per year
 * @param fuelPrice per litre
 * @param fuelCo2 kg per litre
 * @param gridCo2 kg per imported kWh
 * @param co2Price per tonne
 * @param unservedPrice per kWh
 */
record ProjectTerms(
        String currency,
        Discounting discounting,
        double capital,
        double upkeep,
        double fuelPrice,
        double fuelCo2,
        double gridCo2,
        double co2Price,
        double unservedPrice) {

    static ProjectTerms read(Setting economics) {
        return new ProjectTerms(
                economics.find(EconomicKeys.CURRENCY).orElse(""),
                new Discounting(
                        economics.get(EconomicKeys.DISCOUNT_RATE),
                        economics.get(EconomicKeys.PROJECT_LIFE) / EconomicKeys.YEAR),
                economics.get(EconomicKeys.CAPITAL),
                economics.get(EconomicKeys.UPKEEP),
                economics.get(EconomicKeys.FUEL_PRICE),
                economics.get(EconomicKeys.FUEL_CO2),
                economics.get(EconomicKeys.GRID_CO2),
                economics.get(EconomicKeys.CO2_PRICE),
                economics.get(EconomicKeys.UNSERVED_PRICE));
    }
}
