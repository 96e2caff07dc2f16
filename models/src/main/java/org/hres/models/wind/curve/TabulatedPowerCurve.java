package org.hres.models.wind.curve;

import org.hres.models.numerics.MonotoneCubic;

/** A smooth curve through measured points. It is zero below the first one and holds the last one's power above. */
final class TabulatedPowerCurve implements PowerCurve {
    private final MonotoneCubic curve;
    private final double cutInWindSpeed;
    private final double lastWindSpeed;
    private final double ratedPower;

    /** Takes rising speeds in m/s, and powers in W that are not negative. */
    TabulatedPowerCurve(double[] windSpeeds, double[] powers) {
        curve = new MonotoneCubic(windSpeeds, powers);
        double cutIn = windSpeeds[0];
        double peak = 0;
        for (int i = 0; i < powers.length; i++) {
            peak = Math.max(peak, powers[i]);
            if (peak == 0) {
                cutIn = windSpeeds[i];
            }
        }
        cutInWindSpeed = cutIn;
        lastWindSpeed = windSpeeds[windSpeeds.length - 1];
        ratedPower = peak;
    }

    @Override
    public double power(double windSpeed) {
        return windSpeed < cutInWindSpeed ? 0 : Math.max(0, curve.at(windSpeed));
    }

    @Override
    public double cutInWindSpeed() {
        return cutInWindSpeed;
    }

    @Override
    public double lastWindSpeed() {
        return lastWindSpeed;
    }

    @Override
    public double ratedPower() {
        return ratedPower;
    }
}
