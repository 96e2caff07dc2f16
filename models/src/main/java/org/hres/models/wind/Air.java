package org.hres.models.wind;

/** Moving air. */
public final class Air {
    /** The density in kg/m³ for which power curves are stated and controllers are tuned. */
    public static final double STANDARD_DENSITY = 1.225;

    private Air() {}

    /** The power in W that passes through an area in m², at a speed in m/s and a density in kg/m³. */
    public static double power(double area, double speed, double density) {
        return 0.5 * density * area * speed * speed * speed;
    }

    /** The speed at which air of standard density carries the same power. */
    public static double standardSpeed(double speed, double density) {
        return density == STANDARD_DENSITY ? speed : speed * Math.pow(density / STANDARD_DENSITY, 1.0 / 3);
    }
}
