package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * The conditions at which a module's figures hold.
 *
 * @param irradiance W/m²
 * @param temperature of the cells, K
 */
public record Reference(double irradiance, double temperature) {
    /** Standard test conditions. */
    public static final Reference STANDARD = new Reference(1000, 298.15);

    /** k/q in V/K, from the exact SI values. */
    static final double VOLTS_PER_KELVIN = 1.380649e-23 / 1.602176634e-19;

    public Reference {
        Require.positive("referenceIrradiance", irradiance);
        Require.positive("referenceTemperature", temperature);
    }

    /** kT/q in V. */
    public double thermalVoltage() {
        return VOLTS_PER_KELVIN * temperature;
    }
}
