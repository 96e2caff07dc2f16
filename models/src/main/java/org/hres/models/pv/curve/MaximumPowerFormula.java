package org.hres.models.pv.curve;

/** A model that gives a module's maximum power point alone, at an irradiance above zero in W/m² and a temperature in K. */
public interface MaximumPowerFormula {
    /** In W. May be negative far outside the formula's range. */
    double power(double irradiance, double temperature);

    /** In V. May be negative far outside the formula's range. */
    double voltage(double irradiance, double temperature);
}
