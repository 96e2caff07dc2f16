package org.hres.summary;

import java.util.List;
import java.util.Optional;
import org.hres.weather.WeatherStatistics;

/**
 * The weather that a run saw.
 *
 * @param start its date and time, as ISO 8601 spells them, if the weather or the load has dates
 * @param notes how each file was understood
 */
public record WeatherSummary(
        @Inline WeatherStatistics statistics, long seed, Optional<String> start, List<String> notes) {}
