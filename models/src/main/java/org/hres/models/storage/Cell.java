package org.hres.models.storage;

import org.hres.models.numerics.Require;

/**
 * One cell of an {@link EquivalentCircuit}, new and at 25 °C.
 *
 * @param charge the capacity in C
 * @param seriesResistance Ω
 * @param coulombicEfficiency the share of a charging current that is stored
 * @param endOfLifeResistance the resistances when the whole life is used, over those when new
 */
public record Cell(
        double charge,
        VoltageCurve curve,
        double seriesResistance,
        Branch first,
        Branch second,
        double coulombicEfficiency,
        double endOfLifeResistance,
        Ratings ratings,
        Thermal thermal) {
    public Cell {
        Require.positive("cell capacity", charge);
        Require.positive("series resistance", seriesResistance);
        Require.efficiency("coulombic efficiency", coulombicEfficiency);
        Require.nonNegative("growth of the resistance with age", endOfLifeResistance - 1);
        Require.below("minimumCellVoltage", ratings.minimumVoltage(), "openCircuitVoltage100", curve.voltage(1));
        Require.below("openCircuitVoltage0", curve.voltage(0), "maximumCellVoltage", ratings.maximumVoltage());
    }

    /** The factor on every resistance, at a temperature in K and a share of life used. */
    double resistanceFactor(double temperature, double lifeUsed) {
        return (1 + (endOfLifeResistance - 1) * lifeUsed)
                * Thermal.factor(-thermal.resistanceCoefficient(), temperature);
    }

    /**
     * A resistor and a capacitor in parallel.
     *
     * @param resistance Ω; zero leaves the branch out
     * @param timeConstant s
     */
    public record Branch(double resistance, double timeConstant) {
        public Branch {
            Require.nonNegative("polarization resistance", resistance);
            Require.positive("polarization time", timeConstant);
        }

        /** The share of its voltage that the branch keeps, on average over a duration in s. */
        double meanDecay(double duration) {
            return Decay.mean(duration / timeConstant);
        }
    }

    /** What the battery management allows a cell, in V and A. */
    public record Ratings(double minimumVoltage, double maximumVoltage, double chargeCurrent, double dischargeCurrent) {
        public Ratings {
            Require.nonNegative("minimumCellVoltage", minimumVoltage);
            Require.below("minimumCellVoltage", minimumVoltage, "maximumCellVoltage", maximumVoltage);
            Require.nonNegative("largest charge current", chargeCurrent);
            Require.nonNegative("largest discharge current", dischargeCurrent);
        }
    }
}
