package org.hres.models.grid;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/** A series impedance from a bus to an ideal source. Powers and currents count from the bus toward the source. */
public record Impedance(double resistance, double reactance) {
    public Impedance {
        Require.nonNegative("resistance", resistance);
        Require.nonNegative("reactance", reactance);
    }

    /** From its size and its ratio X/R. */
    public static Impedance of(double size, double ratio) {
        double resistance = size / Math.sqrt(1 + ratio * ratio);
        return new Impedance(resistance, ratio * resistance);
    }

    /** In series with another, whose base power is this one's over {@code baseRatio}. */
    public Impedance plus(Impedance other, double baseRatio) {
        return new Impedance(resistance + baseRatio * other.resistance, reactance + baseRatio * other.reactance);
    }

    /**
     * The bus voltage under a current in phase with it and one in quadrature. Where the source is too low to take that
     * current at any angle, the angle stays at a right angle.
     */
    public double voltage(double source, double active, double reactive) {
        double across = crossDrop(active, reactive);
        double along = resistance * active + reactance * reactive;
        return Math.max(0, along + Math.sqrt(Math.max(0, source * source - across * across)));
    }

    /** The angle in rad by which that voltage leads the source. */
    public double angle(double source, double active, double reactive) {
        double across = crossDrop(active, reactive);
        return across == 0 ? 0 : Math.asin(Limits.clamp(across / source, -1, 1));
    }

    /**
     * The load flow under an active and a reactive power: the upper root of V⁴ − (E² + 2(RP + XQ)) V² + |Z|²|S|² = 0,
     * or NaN beyond the nose of that curve.
     */
    public double steadyVoltage(double source, double active, double reactive) {
        double half = source * source / 2 + resistance * active + reactance * reactive;
        double product = (resistance * resistance + reactance * reactance) * (active * active + reactive * reactive);
        return Math.sqrt(half + Math.sqrt(half * half - product));
    }

    /** Whether the source is too low to take that current at any angle. */
    public boolean isOverdriven(double source, double active, double reactive) {
        return Math.abs(crossDrop(active, reactive)) > source;
    }

    private double crossDrop(double active, double reactive) {
        return reactance * active - resistance * reactive;
    }
}
