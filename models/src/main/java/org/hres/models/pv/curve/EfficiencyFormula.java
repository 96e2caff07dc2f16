package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * P = η_r P_f (1 − β_T ΔT) A G (Hassan and Sidorov, eq. 2–4). Their power conditioning efficiency is the inverter's.
 * The formula has no voltage, so that is the datasheet's, corrected for temperature.
 *
 * @param efficiency η_r P_f: of the whole module at the reference temperature
 * @param area m²
 * @param powerCoefficient −β_T in 1/K, negative as on a datasheet
 */
public record EfficiencyFormula(
        Datasheet sheet, Reference reference, double efficiency, double area, double powerCoefficient)
        implements MaximumPowerFormula {
    public EfficiencyFormula {
        Require.efficiency("the module's efficiency (its power over the sun on moduleArea)", efficiency);
        Require.positive("moduleArea", area);
    }

    @Override
    public double power(double irradiance, double temperature) {
        return efficiency * (1 + powerCoefficient * (temperature - reference.temperature())) * area * irradiance;
    }

    @Override
    public double voltage(double irradiance, double temperature) {
        return sheet.mppVoltageAfter(temperature - reference.temperature());
    }
}
