package org.hres.models.pv.curve;

/**
 * Current over voltage at the irradiance and temperature last given. Results depend on those two alone, never on
 * earlier calls.
 */
public interface IvCurve {
    /** Sets the irradiance in W/m², zero or more, and the cell temperature in K. */
    void expose(double irradiance, double temperature);

    /** The current in A at a terminal voltage in V. */
    double current(double voltage);

    /** In V. */
    double openCircuitVoltage();

    /** The voltage in V at the maximum power point. */
    double mppVoltage();

    /** The current in A at the maximum power point. */
    double mppCurrent();

    /** In W. */
    default double maximumPower() {
        return mppVoltage() * mppCurrent();
    }
}
