package org.hres.models.pv.curve;

/**
 * Gives a formula's maximum power point a curve of typical shape, I/I_mp = (17 − (V/V_mp)¹⁶)/16, so that tracking,
 * clipping and curtailment have an operating point to move. Its maximum is exactly the formula's.
 */
public final class FormulaModule implements IvCurve {
    private static final double OPEN_CIRCUIT_RATIO = Math.pow(17, 1.0 / 16);

    private final MaximumPowerFormula formula;
    private double mppVoltage;
    private double mppCurrent;

    public FormulaModule(MaximumPowerFormula formula) {
        this.formula = formula;
    }

    @Override
    public void expose(double irradiance, double temperature) {
        double power = irradiance > 0 ? formula.power(irradiance, temperature) : 0;
        double voltage = power > 0 ? formula.voltage(irradiance, temperature) : 0;
        mppVoltage = voltage > 0 ? voltage : 0;
        mppCurrent = voltage > 0 ? power / voltage : 0;
    }

    @Override
    public double current(double voltage) {
        if (voltage >= openCircuitVoltage() || mppVoltage == 0) {
            return 0;
        }
        double ratio = Math.max(0, voltage) / mppVoltage;
        double fourth = ratio * ratio * ratio * ratio;
        return mppCurrent * (17 - fourth * fourth * fourth * fourth) / 16;
    }

    @Override
    public double openCircuitVoltage() {
        return OPEN_CIRCUIT_RATIO * mppVoltage;
    }

    @Override
    public double mppVoltage() {
        return mppVoltage;
    }

    @Override
    public double mppCurrent() {
        return mppCurrent;
    }
}
