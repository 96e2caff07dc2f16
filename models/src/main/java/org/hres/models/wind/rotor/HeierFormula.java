package org.hres.models.wind.rotor;

import org.hres.models.numerics.Scan;

/** Heier's fit: Cp = c1 (c2 x − c3 β − c4) exp(−c5 x) + c6 λ, with x = 1/(λ + 0.08 β) − 0.035/(β³ + 1), β in degrees. */
public record HeierFormula(double c1, double c2, double c3, double c4, double c5, double c6)
        implements PowerCoefficient {
    private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    @Override
    public double at(double tipSpeedRatio, double pitch) {
        double beta = pitch * DEGREES_PER_RADIAN;
        double x = 1 / (tipSpeedRatio + 0.08 * beta) - 0.035 / (beta * beta * beta + 1);
        return c1 * (c2 * x - c3 * beta - c4) * Math.exp(-c5 * x) + c6 * tipSpeedRatio;
    }

    /**
     * Around the best ratio. Lower down the fit leaves too little torque to start; higher up the c6 term takes over;
     * and there is a pole at a pitch of −1°.
     */
    @Override
    public Range range() {
        double best = Scan.peak(ratio -> at(ratio, 0), 1, 20);
        return new Range(0.39 * best, 2.5 * best, 0, Rotor.FEATHERED);
    }
}
