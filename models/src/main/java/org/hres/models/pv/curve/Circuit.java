package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * A module's equivalent circuit at reference conditions (Enagi et al. 2019, eq. 3.5 and 3.10), in A and Ω. Ideality
 * factors are per cell. With no second saturation current it is the single-diode circuit.
 *
 * @param shuntResistance may be infinite
 */
public record Circuit(
        int cellsInSeries,
        double photocurrent,
        double saturationCurrent,
        double idealityFactor,
        double seriesResistance,
        double shuntResistance,
        double saturationCurrent2,
        double idealityFactor2) {
    public Circuit {
        Require.positive("cellsInSeries", cellsInSeries);
        Require.positive("photocurrent", photocurrent);
        Require.positive("saturationCurrent", saturationCurrent);
        Require.positive("idealityFactor", idealityFactor);
        Require.nonNegative("seriesResistance", seriesResistance);
        Require.positive("shuntResistance", shuntResistance);
        Require.nonNegative("saturationCurrent2", saturationCurrent2);
        Require.positive("idealityFactor2", idealityFactor2);
    }

    /** The single-diode circuit. */
    public static Circuit singleDiode(
            int cells, double photocurrent, double saturationCurrent, double ideality, double series, double shunt) {
        return new Circuit(cells, photocurrent, saturationCurrent, ideality, series, shunt, 0, 2);
    }
}
