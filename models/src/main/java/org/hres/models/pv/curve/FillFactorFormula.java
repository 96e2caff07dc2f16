package org.hres.models.pv.curve;

import org.hres.models.numerics.Require;

/**
 * P = FF V_oc I_sc, with the fill factor of an ideal diode less the series loss (Enagi et al. 2019, eq. 3.14). The
 * voltage keeps the datasheet's ratio to V_oc.
 *
 * @param circuit gives the ideality and the series resistance
 * @param currentExponent a in I_sc = I_sc0 (G/G_0)^a
 * @param voltageCoefficient b in V_oc = V_oc0 (T_0/T)^γ / (1 + b ln(G_0/G))
 * @param temperatureExponent γ
 */
public record FillFactorFormula(
        Datasheet sheet,
        Reference reference,
        Circuit circuit,
        double currentExponent,
        double voltageCoefficient,
        double temperatureExponent)
        implements MaximumPowerFormula {
    /** Keeps V_oc finite where b ln(G/G_0) nears one, at many times the reference irradiance. */
    private static final double SMALLEST_DIVISOR = 0.5;

    public FillFactorFormula {
        Require.positive("currentIrradianceExponent", currentExponent);
        Require.nonNegative("voltageIrradianceCoefficient", voltageCoefficient);
    }

    @Override
    public double power(double irradiance, double temperature) {
        double openCircuit = openCircuitVoltage(irradiance, temperature);
        double shortCircuit =
                sheet.shortCircuitCurrent() * Math.pow(irradiance / reference.irradiance(), currentExponent);
        double u = openCircuit
                / (circuit.idealityFactor() * circuit.cellsInSeries() * Reference.VOLTS_PER_KELVIN * temperature);
        double idealFillFactor = (u - Math.log(u + 0.72)) / (1 + u);
        return idealFillFactor * (openCircuit - circuit.seriesResistance() * shortCircuit) * shortCircuit;
    }

    @Override
    public double voltage(double irradiance, double temperature) {
        return openCircuitVoltage(irradiance, temperature) * sheet.mppVoltage() / sheet.openCircuitVoltage();
    }

    private double openCircuitVoltage(double irradiance, double temperature) {
        double divisor = 1 + voltageCoefficient * Math.log(reference.irradiance() / irradiance);
        return sheet.openCircuitVoltage()
                * Math.pow(reference.temperature() / temperature, temperatureExponent)
                / Math.max(SMALLEST_DIVISOR, divisor);
    }
}
