package org.hres.models.pv.curve;

/** P = (U_mpp + K_V ΔT) (I_mpp + K_I ΔT) G/G_s (Varetsky and Hanzelka 2016, eq. 3–5, with eq. 5 corrected). */
public record LinearMppFormula(Datasheet sheet, Reference reference) implements MaximumPowerFormula {
    @Override
    public double power(double irradiance, double temperature) {
        double current = sheet.mppCurrent() + sheet.currentCoefficient() * (temperature - reference.temperature());
        return voltage(irradiance, temperature) * current * irradiance / reference.irradiance();
    }

    @Override
    public double voltage(double irradiance, double temperature) {
        return sheet.mppVoltageAfter(temperature - reference.temperature());
    }
}
