package org.hres.models.sky;

/**
 * How an array faces the sky. A fixed array is a tracker that cannot turn. Rows do not shade each other.
 *
 * @param tilt rad, of the plane or of a tracker's axis
 * @param azimuth rad clockwise from north, toward which it slopes down
 * @param maximumRotation rad to either side
 * @param groundCoverageRatio 0 for no backtracking
 */
public record Mounting(
        double tilt,
        double azimuth,
        double maximumRotation,
        double groundCoverageRatio,
        SkyModel skyModel,
        double albedo,
        IncidenceLoss incidenceLoss) {

    /** A level plane with no losses. */
    public static final Mounting HORIZONTAL = new Mounting(0, 0, 0, 0, SkyModel.ISOTROPIC, 0, IncidenceLoss.NONE);

    /** The irradiance in the plane in W/m²: the beam less its incidence loss, the sky's light and the ground's. */
    public double irradiance(Sky sky, Sun sun) {
        // The sun's direction across the axis, and along the normal of the plane at rest.
        double bearing = sun.azimuth() - azimuth;
        double across = Math.sin(sun.zenith()) * Math.sin(bearing);
        double normal =
                Math.sin(sun.zenith()) * Math.cos(bearing) * Math.sin(tilt) + Math.cos(sun.zenith()) * Math.cos(tilt);
        double rotation = sun.isUp() ? rotation(Math.atan2(across, normal)) : 0;
        double cosIncidence = Math.max(0, Math.min(1, across * Math.sin(rotation) + normal * Math.cos(rotation)));
        double cosTilt = Math.cos(rotation) * Math.cos(tilt);
        return sky.direct() * cosIncidence * incidenceLoss.factor(cosIncidence)
                + skyModel.diffuse(sky, sun, cosTilt, cosIncidence)
                + sky.global() * albedo * (1 - cosTilt) / 2;
    }

    private double rotation(double ideal) {
        double clearance = Math.abs(Math.cos(ideal)) / groundCoverageRatio;
        double unshaded = clearance < 1 ? ideal - Math.signum(ideal) * Math.acos(clearance) : ideal;
        return Math.max(-maximumRotation, Math.min(maximumRotation, unshaded));
    }
}
