package org.hres.weather;

import java.util.OptionalDouble;

/**
 * Sums and means of the weather over a run, in SI unless a name gives a unit. Each is absent unless its quantity is
 * known throughout.
 *
 * @param windHeight the height of that mean wind, if it is known
 */
public record WeatherStatistics(
        OptionalDouble globalIrradiationKWhPerM2,
        OptionalDouble planeIrradiationKWhPerM2,
        OptionalDouble meanWindSpeed,
        OptionalDouble windHeight,
        OptionalDouble meanAmbientTemperature) {}
