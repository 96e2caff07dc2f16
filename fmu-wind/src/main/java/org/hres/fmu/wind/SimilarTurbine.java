package org.hres.fmu.wind;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hres.fmi.component.Variable;
import org.hres.roles.StartValues;

/**
 * A machine that is similar to the NREL 5 MW turbine, whose values are the FMU's start values. Each component is a
 * ratio to that turbine's.
 */
record SimilarTurbine(double radius, double power, double speed) {
    /** In SI. */
    private static final Map<String, Double> REFERENCE = new WindTurbine()
            .declarations().variables().stream().collect(Collectors.toMap(Variable::name, Variable::number));

    /** Those of blades and tower. They scale with the rotor's speed, and so keep clear of its harmonics as before. */
    static final List<String> FREQUENCIES = List.of("bladeFlapFrequency", "bladeEdgeFrequency", "towerFrequency");

    /** The number of {@code driveTrain}'s item {@code flexible}. */
    private static final int FLEXIBLE = 4;

    static boolean isFlexible(StartValues values) {
        return values.of("driveTrain").orElse(0) == FLEXIBLE;
    }

    /**
     * The tips keep the reference's speed. A rotor that needs more wind for its rating turns faster by as much, and so
     * reaches that rating at the same tip-speed ratio.
     *
     * @param harvest electrical power over the wind's, as a ratio too
     */
    static double speedFor(double radius, double power, double harvest) {
        return Math.max(1, Math.cbrt(power / (radius * radius * harvest))) / radius;
    }

    static double reference(String variable) {
        return Objects.requireNonNull(REFERENCE.get(variable));
    }

    /** A member's value over the reference's. */
    static double ratio(StartValues values, String variable) {
        return values.of(variable).orElse(Double.NaN) / reference(variable);
    }

    /** Masses grow with the cube of the size. This holds for the generator too, seen from the rotor. */
    double inertia() {
        return Math.pow(radius, 5);
    }

    /** The shaft twists as far at rated torque. */
    double stiffness() {
        return power / speed;
    }

    /** The shaft mode keeps its damping ratio. */
    double damping() {
        return Math.sqrt(stiffness() * inertia());
    }
}
