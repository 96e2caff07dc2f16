package org.hres.weather.solar;

import java.util.List;
import org.hres.settings.Key;
import org.hres.settings.Section;
import org.hres.settings.Setting;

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

    enum Tracking {
        FIXED,
        SINGLE_AXIS
    }

    private static final Key<Tracking> TRACKING =
            Key.choice("tracking", Tracking.class, "Whether the array turns").orElse("fixed");
    private static final Key<Double> TILT = Key.quantity(
                    "tilt", "rad", "The slope of the array, such as 30 deg, or of a tracker's axis (level by default)")
            .between(0, Math.PI / 2);
    private static final Key<Double> AZIMUTH = Key.quantity(
                    "azimuth", "rad", "Where it faces, clockwise from north (180 deg is south); the equator by default")
            .between(0, 2 * Math.PI);
    private static final Key<Double> MAXIMUM_ROTATION = Key.quantity(
                    "maximumRotation", "rad", "How far a tracker turns to either side")
            .between(0, Math.PI / 2)
            .orElse("60 deg");
    private static final Key<Double> GROUND_COVERAGE = Key.quantity(
                    "groundCoverageRatio", "", "A tracker's width over the row pitch; if given, it backtracks")
            .between(0, 1);
    private static final Key<SkyModel> SKY_MODEL =
            Key.choice("skyModel", SkyModel.class, "The model of diffuse light").orElse("perez");
    private static final Key<Double> ALBEDO =
            Key.quantity("albedo", "", "The ground's reflectance").between(0, 1).orElse("0.2");
    private static final Key<IncidenceLoss> INCIDENCE_LOSS = Key.choice(
                    "incidenceLoss", IncidenceLoss.class, "The model of the beam's reflection off the glass")
            .orElse("physical");

    public static final Section SECTION =
            Section.of(TRACKING, TILT, AZIMUTH, MAXIMUM_ROTATION, GROUND_COVERAGE, SKY_MODEL, ALBEDO, INCIDENCE_LOSS);

    /** A level plane with no losses. */
    public static final Mounting HORIZONTAL = new Mounting(0, 0, 0, 0, SkyModel.ISOTROPIC, 0, IncidenceLoss.NONE);

    public static Mounting read(Setting setting, Site site) {
        boolean fixed = setting.get(TRACKING) == Tracking.FIXED;
        for (Key<Double> key : List.of(MAXIMUM_ROTATION, GROUND_COVERAGE)) {
            if (fixed && setting.has(key)) {
                throw setting.at(key).error("needs tracking: singleAxis");
            }
        }
        return new Mounting(
                fixed ? setting.get(TILT) : setting.find(TILT).orElse(0.0),
                setting.find(AZIMUTH).orElse(site.latitude() < 0 ? 0 : Math.PI),
                fixed ? 0 : setting.get(MAXIMUM_ROTATION),
                setting.find(GROUND_COVERAGE).orElse(0.0),
                setting.get(SKY_MODEL),
                setting.get(ALBEDO),
                setting.get(INCIDENCE_LOSS));
    }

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
