package org.hres.models.wind.rotor;

/** The share Cp(λ, β) of the wind's power that a running rotor takes. {@link Rotor} continues it beyond its range. */
public interface PowerCoefficient {
    /** The most that any rotor can take. */
    double BETZ_LIMIT = 16.0 / 27;

    /** Cp at a tip-speed ratio and a pitch in rad, both within the range. */
    double at(double tipSpeedRatio, double pitch);

    Range range();

    /** The tip-speed ratios, above zero, and the pitch angles in rad for which the data hold. */
    record Range(double lowestRatio, double highestRatio, double lowestPitch, double highestPitch) {}
}
