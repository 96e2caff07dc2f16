package org.hres.models.sky;

/**
 * The three components of irradiance, in W/m².
 *
 * @param global on the horizontal
 * @param direct normal to the beam
 * @param diffuse on the horizontal
 */
public record Sky(double global, double direct, double diffuse) {
    /** Nearer the horizon, dividing by the cosine would blow small errors up into a strong beam. */
    private static final double LOWEST_BEAM = Math.toRadians(87);

    /** Fills in what is NaN: from global alone by the correlation of Erbs, and from any two by their sum rule. */
    public static Sky complete(double global, double direct, double diffuse, Sun sun) {
        double cosine = Math.max(Math.cos(sun.zenith()), 0);
        if (Double.isNaN(global)) {
            return new Sky(direct * cosine + diffuse, direct, diffuse);
        }
        if (!Double.isNaN(direct)) {
            return new Sky(global, direct, Double.isNaN(diffuse) ? Math.max(global - direct * cosine, 0) : diffuse);
        }
        if (sun.zenith() > LOWEST_BEAM) {
            return new Sky(global, 0, global);
        }
        double clearness = global / (sun.extraterrestrial() * Math.max(cosine, 0.065));
        double scattered = Double.isNaN(diffuse) ? global * diffuseFraction(clearness) : Math.min(diffuse, global);
        return new Sky(global, Math.min((global - scattered) / cosine, sun.extraterrestrial()), scattered);
    }

    private static double diffuseFraction(double k) {
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k <= 0.8 ? 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))) : 0.165;
    }
}
