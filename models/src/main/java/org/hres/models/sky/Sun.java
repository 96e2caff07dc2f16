package org.hres.models.sky;

/**
 * The sun as seen from a site, with refraction.
 *
 * @param zenith rad
 * @param azimuth rad, clockwise from north
 * @param extraterrestrial W/m² above the atmosphere, normal to the beam
 */
public record Sun(double zenith, double azimuth, double extraterrestrial) {
    boolean isUp() {
        return zenith < Math.PI / 2;
    }

    /** Relative air mass by Kasten and Young, while the sun is up. */
    double airMass() {
        return 1 / (Math.cos(zenith) + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenith), -1.6364));
    }
}
