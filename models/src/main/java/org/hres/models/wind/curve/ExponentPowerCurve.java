package org.hres.models.wind.curve;

import org.hres.models.numerics.Require;

/** P = P_r (v^m − v_in^m) / (v_r^m − v_in^m) between cut-in and rated wind (Varetsky and Hanzelka 2016, eq. 2). */
public final class ExponentPowerCurve implements PowerCurve {
    private final double ratedPower;
    private final double cutInWindSpeed;
    private final double ratedWindSpeed;
    private final double exponent;
    private final double cutInTerm;

    // A step asks for one wind twice: for the offer, and for the energy.
    private double lastAsked = Double.NaN;
    private double lastTerm;

    /** Takes a power in W, two speeds in m/s, and the exponent m. */
    public ExponentPowerCurve(double ratedPower, double cutInWindSpeed, double ratedWindSpeed, double exponent) {
        Require.positive("powerCurveExponent", exponent);
        Require.below("cutInWindSpeed", cutInWindSpeed, "ratedWindSpeed", ratedWindSpeed);
        this.ratedPower = ratedPower;
        this.cutInWindSpeed = cutInWindSpeed;
        this.ratedWindSpeed = ratedWindSpeed;
        this.exponent = exponent;
        cutInTerm = term(cutInWindSpeed);
    }

    @Override
    public double power(double windSpeed) {
        if (windSpeed <= cutInWindSpeed) {
            return 0;
        }
        return windSpeed >= ratedWindSpeed ? ratedPower : ratedPower * (term(windSpeed) - cutInTerm) / (1 - cutInTerm);
    }

    @Override
    public double cutInWindSpeed() {
        return cutInWindSpeed;
    }

    @Override
    public double lastWindSpeed() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double ratedPower() {
        return ratedPower;
    }

    private double term(double windSpeed) {
        if (windSpeed != lastAsked) {
            lastAsked = windSpeed;
            lastTerm = Math.pow(windSpeed / ratedWindSpeed, exponent);
        }
        return lastTerm;
    }
}
