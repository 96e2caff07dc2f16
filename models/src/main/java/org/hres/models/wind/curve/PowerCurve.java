package org.hres.models.wind.curve;

/** Electrical power over wind speed at standard air density, for a turbine that has not cut out. */
public interface PowerCurve {
    /** The power in W at a hub-height wind speed in m/s. */
    double power(double windSpeed);

    /** The wind speed in m/s below which there is no power. */
    double cutInWindSpeed();

    /** The wind speed in m/s up to which there are data; infinite for a formula. */
    double lastWindSpeed();

    /** The greatest power in W. */
    double ratedPower();
}
