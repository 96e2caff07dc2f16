package org.hres.models.wind.rotor;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The share Cp(λ, β) of the wind's power that a running rotor takes. {@link Rotor} continues it beyond its range. */
public interface PowerCoefficient {
    /** The most that any rotor can take. */
    double BETZ_LIMIT = 16.0 / 27;

    /** Cp at a tip-speed ratio and a pitch in rad, both within the range. */
    double at(double tipSpeedRatio, double pitch);

    Range range();

    /** Ct over the same two, if the data have it. */
    default @Nullable DoubleBinaryOperator thrust() {
        return null;
    }

    /** The same data, for one caller who stays near one point. */
    default PowerCoefficient forOnePoint() {
        return this;
    }

    /** The tip-speed ratios, above zero, and the pitch angles in rad for which the data hold. */
    record Range(double lowestRatio, double highestRatio, double lowestPitch, double highestPitch) {}
}
