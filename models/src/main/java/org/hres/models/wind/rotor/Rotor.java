package org.hres.models.wind.rotor;

import java.util.function.DoubleBinaryOperator;
import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;
import org.hres.models.numerics.Scan;
import org.jspecify.annotations.Nullable;

/**
 * The torque of a rotor, T = ½ ρ π R³ Cq v² with Cq = Cp/λ (Enagi et al. 2019, eq. 3.16 and 3.17). Outside the range
 * of its Cp data, Cq goes on in straight lines, so that the torque is finite and continuous everywhere, starts a rotor
 * at rest, slows a feathered or racing one, and vanishes in a calm.
 */
public final class Rotor {
    /** The pitch in rad at which the blades stand edge-on to the wind. */
    public static final double FEATHERED = Math.PI / 2;

    /** In m/s. It keeps λ finite; the torque still vanishes with the square of the true wind. */
    private static final double LEAST_WIND = 1e-6;

    /** The step inward, in λ or in rad, over which the slope at an edge of the data is taken. */
    private static final double EDGE_STEP = 1e-3;

    /** The estimate of Ct for data that have none: its value at the best Cp, where the wind slows by a quarter. */
    private static final double BEST_THRUST = 0.75;

    /** The share of the radius at which the blades' force acts. */
    private static final double FORCE_RADIUS = 0.75;

    /** In rad: the flattest blade that a change of torque is turned into thrust for. */
    private static final double LEAST_SLANT = 0.2;

    private final double radius;
    private final PowerCoefficient data;
    private final @Nullable DoubleBinaryOperator thrustData;
    private final PowerCoefficient.Range range;
    private final double finePitch;
    private final double bestRatio;
    private final double bestPowerCoefficient;
    private final double bestTorqueCoefficient;

    /** Takes the radius in m, and the pitch in rad at which the rotor runs below rated wind. */
    public Rotor(double radius, PowerCoefficient data, double finePitch) {
        Require.positive("rotorRadius", radius);
        this.radius = radius;
        this.data = data;
        thrustData = data.thrust();
        this.finePitch = finePitch;
        range = data.range();
        Require.between("minimumPitch, for these Cp data,", finePitch, range.lowestPitch(), range.highestPitch());
        bestRatio = Scan.peak(ratio -> data.at(ratio, finePitch), range.lowestRatio(), range.highestRatio());
        bestPowerCoefficient = data.at(bestRatio, finePitch);
        Require.between(
                "the best power coefficient (from cp1 to cp6, or cpTableFile)",
                bestPowerCoefficient,
                0.01,
                PowerCoefficient.BETZ_LIMIT);
        bestTorqueCoefficient = bestPowerCoefficient / bestRatio;
    }

    /** The torque in N·m at a speed in rad/s, a pitch in rad, a wind in m/s and an air density in kg/m³. */
    public double torque(double speed, double pitch, double wind, double density) {
        double ratio = speed * radius / (wind > LEAST_WIND ? wind : LEAST_WIND);
        return torqueScale(density) * wind * wind * torqueCoefficient(ratio, pitch);
    }

    /** Cq at any tip-speed ratio and any pitch in rad. */
    public double torqueCoefficient(double ratio, double pitch) {
        boolean within = ratio >= range.lowestRatio() && ratio <= range.highestRatio();
        double coefficient = within ? running(ratio, pitch) : continued(ratio, pitch);
        return coefficient * ratio > PowerCoefficient.BETZ_LIMIT ? PowerCoefficient.BETZ_LIMIT / ratio : coefficient;
    }

    /** The thrust in N along the shaft, from the same as {@link #torque}. */
    public double thrust(double speed, double pitch, double wind, double density) {
        double ratio = speed * (radius / (wind > LEAST_WIND ? wind : LEAST_WIND));
        double coefficient = thrustCoefficient(ratio, pitch, torqueCoefficient(ratio, pitch));
        return torqueScale(density) / radius * wind * wind * coefficient;
    }

    /**
     * Ct at any tip-speed ratio and any pitch in rad, given the Cq there. Without data for it, Cp is taken to be in
     * proportion to Ct (1 − Ct/3), which is momentum theory's Ct (1 − a) at no load and at the best point.
     */
    public double thrustCoefficient(double ratio, double pitch, double torqueCoefficient) {
        DoubleBinaryOperator thrust = thrustData;
        if (thrust == null) {
            double power = BEST_THRUST * (1 - BEST_THRUST / 3) * ratio * torqueCoefficient / bestPowerCoefficient;
            return 1.5 * (1 - Math.sqrt(Math.max(0, 1 - 4 * power / 3)));
        }
        if (ratio >= range.lowestRatio() && ratio <= range.highestRatio() && pitch <= range.highestPitch()) {
            return thrust.applyAsDouble(ratio, pitch);
        }
        return continuedThrust(thrust, ratio, pitch, torqueCoefficient);
    }

    /** Whether Ct comes from data, and not from an estimate. */
    public boolean hasThrustData() {
        return thrustData != null;
    }

    /** The same rotor, for one caller who stays near one point. */
    public Rotor forOnePoint() {
        return new Rotor(radius, data.forOnePoint(), finePitch);
    }

    /** Whether a tip-speed ratio is over a quarter beyond the data, or a pitch in rad over 3°. */
    public boolean isFarFromData(double ratio, double pitch) {
        return ratio < 0.75 * range.lowestRatio()
                || ratio > 1.25 * range.highestRatio()
                || pitch > range.highestPitch() + FEATHERED / 30;
    }

    /** K in N·m·s², such that a load torque of K ω² keeps the best tip-speed ratio (eq. 3.31 and 3.32). */
    public double bestPowerGain(double density) {
        double windPerSpeed = radius / bestRatio;
        return torqueScale(density) * windPerSpeed * windPerSpeed * bestTorqueCoefficient;
    }

    public double radius() {
        return radius;
    }

    public double finePitch() {
        return finePitch;
    }

    public double bestRatio() {
        return bestRatio;
    }

    public double bestPowerCoefficient() {
        return bestPowerCoefficient;
    }

    /**
     * Below the data's ratios Ct stays, and above them it follows their slope. Past their pitches, the force on a blade
     * turns with it, and grows by what Cq has changed.
     */
    private double continuedThrust(DoubleBinaryOperator thrust, double ratio, double pitch, double torqueCoefficient) {
        double highest = range.highestRatio();
        double last = range.highestPitch();
        double coefficient = thrust.applyAsDouble(Math.max(ratio, range.lowestRatio()), pitch);
        if (ratio > highest) {
            double slope = (coefficient - thrust.applyAsDouble(highest - EDGE_STEP, pitch)) / EDGE_STEP;
            coefficient += slope * (ratio - highest);
        }
        if (pitch <= last || last >= FEATHERED) {
            return coefficient;
        }
        double added = (torqueCoefficient - torqueCoefficient(ratio, last)) / FORCE_RADIUS;
        return Math.cos(pitch) * (coefficient / Math.cos(last) + added / Math.sin(Math.max(pitch, LEAST_SLANT)));
    }

    private double torqueScale(double density) {
        return 0.5 * density * Math.PI * radius * radius * radius;
    }

    /** Cq at a ratio outside the data. */
    private double continued(double ratio, double pitch) {
        double lowest = range.lowestRatio();
        double highest = range.highestRatio();
        if (ratio < 0) {
            return atStandstill(pitch) - bestTorqueCoefficient * ratio;
        }
        if (ratio < lowest) {
            double standing = atStandstill(pitch);
            return standing + (running(lowest, pitch) - standing) * ratio / lowest;
        }
        double edge = running(highest, pitch);
        double slope = (edge - running(highest - EDGE_STEP, pitch)) / EDGE_STEP;
        return edge + Math.min(slope, -0.1 * bestTorqueCoefficient / bestRatio) * (ratio - highest);
    }

    /** Cq at a ratio within the data. Past their last pitch it falls at least fast enough to brake when feathered. */
    private double running(double ratio, double pitch) {
        double last = range.highestPitch();
        double edge = data.at(ratio, Limits.clamp(pitch, range.lowestPitch(), last)) / ratio;
        return pitch <= last || last >= FEATHERED ? edge : pastLastPitch(ratio, pitch, edge);
    }

    private double pastLastPitch(double ratio, double pitch, double edge) {
        double last = range.highestPitch();
        double slope = (edge - data.at(ratio, last - EDGE_STEP) / ratio) / EDGE_STEP;
        double braking = -(Math.max(edge, 0) + bestTorqueCoefficient) / (FEATHERED - last);
        return edge + Math.min(slope, braking) * (pitch - last);
    }

    /**
     * An assumed shape for stalled blades: an eighth of the best Cq at zero pitch, twice that midway, and just enough
     * when feathered to keep the rotor idling forward.
     */
    private double atStandstill(double pitch) {
        double share = Limits.clamp(pitch / FEATHERED, 0, 1);
        return bestTorqueCoefficient * ((0.125 + 0.75 * share) * (1 - share) + 0.001 * share);
    }
}
