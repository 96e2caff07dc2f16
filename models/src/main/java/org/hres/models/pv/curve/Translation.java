package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * How a circuit changes away from its reference conditions.
 *
 * @param currentCoefficient change of the photocurrent with temperature, A/K
 * @param bandGap at the reference temperature, in V (the figure in eV)
 * @param bandGapCoefficient its relative change with temperature under De Soto's law, 1/K
 */
public record Translation(
        Reference reference, SaturationLaw law, double currentCoefficient, double bandGap, double bandGapCoefficient) {
    /** In V, as the CEC module library assumes for every technology. */
    public static final double SILICON_BAND_GAP = 1.121;

    /** In 1/K. */
    public static final double SILICON_BAND_GAP_COEFFICIENT = -0.0002677;

    public Translation {
        Require.positive("bandGap", bandGap);
    }

    /** De Soto's law for silicon. */
    public static Translation silicon(Reference reference, double currentCoefficient) {
        return new Translation(
                reference, SaturationLaw.DE_SOTO, currentCoefficient, SILICON_BAND_GAP, SILICON_BAND_GAP_COEFFICIENT);
    }

    Translation with(SaturationLaw otherLaw, double otherBandGap) {
        return new Translation(reference, otherLaw, currentCoefficient, otherBandGap, bandGapCoefficient);
    }

    /** The exponent x of I_0 = I_0,ref (T/T_ref)³ exp(x), at a temperature in K. */
    double saturationExponent(double temperature, double ideality) {
        double thermalVoltage = Reference.VOLTS_PER_KELVIN * temperature;
        if (law == SaturationLaw.CONSTANT_BAND_GAP) {
            return bandGap / ideality * (1 / reference.thermalVoltage() - 1 / thermalVoltage);
        }
        double presentGap = bandGap * (1 + bandGapCoefficient * (temperature - reference.temperature()));
        return bandGap / reference.thermalVoltage() - presentGap / thermalVoltage;
    }
}
