package org.hres.models.converter;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * The circle that active and reactive current share. The reactive current that is asked for is a base plus
 * {@code ratio} times the size of the active current, which is how a fixed power factor enters.
 *
 * @param limit the largest current
 */
public record CurrentLimit(double limit, Priority priority) {
    /** Which current is served first. */
    public enum Priority {
        REACTIVE,
        ACTIVE
    }

    public CurrentLimit {
        Require.positive("currentLimit", limit);
    }

    /** The largest current at a voltage: the limit, or less where that would pass the rated apparent power. */
    public double radius(double voltage) {
        return voltage * limit > 1 ? 1 / voltage : limit;
    }

    /** The largest active current, in either direction: the root of i² + (base + ratio i)² = radius². */
    public double largestActive(double voltage, double base, double ratio) {
        double radius = radius(voltage);
        if (priority == Priority.ACTIVE) {
            return radius;
        }
        double served = Limits.clamp(base, -radius, radius);
        double secant = 1 + ratio * ratio;
        return Math.max(0, (Math.sqrt(secant * radius * radius - served * served) - ratio * served) / secant);
    }

    /** The reactive current beside an active current whose size is within {@link #largestActive}. */
    public double reactive(double voltage, double base, double ratio, double active) {
        double radius = radius(voltage);
        double room = Math.sqrt(Math.max(0, radius * radius - active * active));
        return Limits.clamp(Limits.clamp(base, -radius, radius) + ratio * Math.abs(active), -room, room);
    }
}
