package org.hres.summary;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * Time on the clock, which alone differs when a run is repeated.
 *
 * @param largestLagSeconds in a real-time run, the most that a step ended late
 */
public record Timing(
        OptionalDouble largestLagSeconds, double steppingSeconds, Map<String, Double> secondsPerComponent) {}
