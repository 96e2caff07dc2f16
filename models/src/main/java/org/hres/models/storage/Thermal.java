package org.hres.models.storage;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * A cell as one thermal mass, heated by its losses and cooled by its surroundings.
 *
 * @param heatCapacity J/K
 * @param conductance W/K
 * @param resistanceCoefficient 1/K, by which the cell's resistances fall exponentially as it warms
 */
public record Thermal(double heatCapacity, double conductance, double resistanceCoefficient) {
    /** 25 °C, at which resistances and the calendar life are given. */
    public static final double REFERENCE_TEMPERATURE = 298.15;

    private static final double LARGEST_EXPONENT = 10;

    public Thermal {
        Require.positive("heat capacity", heatCapacity);
        Require.nonNegative("thermal conductance", conductance);
        Require.nonNegative("resistance temperature coefficient", resistanceCoefficient);
    }

    /** The growth from 25 °C to a temperature in K, at a coefficient in 1/K. */
    static double factor(double coefficient, double temperature) {
        double exponent = coefficient * (temperature - REFERENCE_TEMPERATURE);
        return exponent == 0 ? 1 : Math.exp(Limits.clamp(exponent, -LARGEST_EXPONENT, LARGEST_EXPONENT));
    }

    /** K/s, with a heat in W. */
    double warming(StoreState state, double heat) {
        return (heat - conductance * (state.temperature - state.ambientTemperature)) / heatCapacity;
    }

    /** How many thermal time constants a duration in s spans. */
    double timeConstants(double duration) {
        return duration * conductance / heatCapacity;
    }
}
