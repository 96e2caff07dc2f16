package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * Time and throughput each use up a share of the store's life, and the shares add. Capacity fades by the same factor
 * for each share used, so it never reaches zero. No dependence on depth of discharge or on the state of charge.
 *
 * @param calendarLife s, at 25 °C; may be infinite
 * @param cycleLife equivalent full cycles; may be infinite
 * @param endOfLifeHealth the share of the capacity that is left when the whole life is used
 * @param temperatureCoefficient 1/K, by which calendar ageing grows exponentially
 */
public record Ageing(double calendarLife, double cycleLife, double endOfLifeHealth, double temperatureCoefficient) {
    /** Keeps a store that runs for a hundred lives from dividing by zero. */
    private static final double LEAST_HEALTH = 1e-9;

    public Ageing {
        Require.positive("calendar life", calendarLife);
        Require.positive("cycle life", cycleLife);
        Require.efficiency("end-of-life health", endOfLifeHealth);
        Require.nonNegative("ageing temperature coefficient", temperatureCoefficient);
    }

    /** The present capacity over the capacity when new. */
    public double health(double lifeUsed) {
        return lifeUsed > 0 ? Math.max(LEAST_HEALTH, Math.pow(endOfLifeHealth, lifeUsed)) : 1;
    }

    /** The share of life used per s, at a temperature in K and a number of equivalent cycles per s. */
    double rate(double temperature, double cycleRate) {
        return Thermal.factor(temperatureCoefficient, temperature) / calendarLife + cycleRate / cycleLife;
    }

    /** The share of the present capacity lost per s, at a {@link #rate}. */
    double fadeRate(double ageingRate) {
        return ageingRate > 0 ? -Math.log(endOfLifeHealth) * ageingRate : 0;
    }
}
