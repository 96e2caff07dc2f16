package org.hres.roles;

/** An input that a scenario's weather can feed. */
public enum WeatherInput {
    /** The wind nearest to {@code hubHeight}. Its height goes to {@code measurementHeight}. */
    WIND_SPEED("windSpeed"),
    /** At {@code hubHeight}. */
    AIR_DENSITY("airDensity"),
    /** In the plane of the component's {@code mounting}. */
    IRRADIANCE("irradiance"),
    AMBIENT_TEMPERATURE("ambientTemperature");

    private final String variable;

    WeatherInput(String variable) {
        this.variable = variable;
    }

    /** The input's name. */
    public String variable() {
        return variable;
    }
}
