package org.hres.models.wind.control;

import org.hres.models.numerics.Limits;
import org.hres.models.numerics.Require;

/**
 * Generator torque over generator speed, as in the baseline controller of the NREL 5 MW turbine: none (region 1), a
 * ramp (1½), best power (2), a steep ramp (2½) and constant power (3). Speeds are in rad/s and torques in N·m.
 */
public final class TorqueLaw {
    /** Region 3 begins just below the pitch loop's reference, so that the two loops do not fight. */
    private static final double RATED_SHARE = 0.99;

    /** The pitch above the least one, in rad, from which the torque is that of region 3 even below rated speed. */
    private static final double HOLDING_PITCH = Math.PI / 180;

    private final Settings settings;

    /** Region 3 is the lesser of this power and this torque. */
    private final double heldPower;

    private final double heldTorque;
    private final double ratedSpeed;
    private final double startingSlope;
    private final double synchronousSpeed;
    private final double slipSlope;

    /**
     * The constants of the law.
     *
     * @param startSpeed where region 1½ begins
     * @param region2Speed where region 2 begins
     * @param gain K of T = K ω² in region 2, N·m·s²
     * @param slip the slip at rated torque of the induction machine that region 2½ imitates
     * @param constantTorque whether region 3 holds the rated torque, and not the rated power
     */
    public record Settings(
            double startSpeed,
            double region2Speed,
            double gain,
            double slip,
            double maximumTorque,
            boolean constantTorque) {
        public Settings {
            Require.below("torqueStartSpeed", startSpeed, "region2StartSpeed", region2Speed);
            Require.positive("region2Gain", gain);
            Require.positive("region2HalfSlip", slip);
        }
    }

    public TorqueLaw(Machine machine, Settings settings) {
        this.settings = settings;
        heldPower = settings.constantTorque() ? Double.POSITIVE_INFINITY : machine.ratedPower();
        heldTorque = settings.constantTorque() ? machine.ratedTorque() : settings.maximumTorque();
        ratedSpeed = RATED_SHARE * machine.ratedGeneratorSpeed();
        synchronousSpeed = ratedSpeed / (1 + settings.slip());
        double region2Speed = settings.region2Speed();
        Require.below(
                "region2StartSpeed", region2Speed, "the generator speed where region 2½ starts", synchronousSpeed);
        Require.below("the rated generator torque", machine.ratedTorque(), "maximumTorque", settings.maximumTorque());
        startingSlope = settings.gain() * region2Speed * region2Speed / (region2Speed - settings.startSpeed());
        slipSlope = machine.ratedPower() / ratedSpeed / (ratedSpeed - synchronousSpeed);
    }

    /** The torque with the blades at fine pitch. */
    public double torque(double speed) {
        if (speed <= settings.startSpeed()) {
            return 0;
        }
        double bestPower = speed < settings.region2Speed()
                ? startingSlope * (speed - settings.startSpeed())
                : settings.gain() * speed * speed;
        double slipping = slipSlope * (speed - synchronousSpeed);
        return Limits.clamp(slipping > bestPower ? slipping : bestPower, 0, region3(speed));
    }

    /**
     * The torque with the blades some rad above their least pitch, which shows that there is wind to spare, so that a dip in
     * speed need not cost power. The baseline switches at 1°; this blends, and lets go between 80 and 70 % of rated
     * speed, so that the torque is continuous and cannot stall a starting rotor.
     */
    public double torque(double speed, double sparePitch) {
        double torque = torque(speed);
        if (sparePitch <= 0 || torque == 0) {
            return torque;
        }
        double pitched = Limits.clamp(sparePitch / HOLDING_PITCH, 0, 1);
        double nearRated = Limits.clamp((speed / ratedSpeed - 0.7) / 0.1, 0, 1);
        return torque + pitched * nearRated * (region3(speed) - torque);
    }

    public Settings settings() {
        return settings;
    }

    private double region3(double speed) {
        return Limits.clamp(heldPower / speed, 0, heldTorque);
    }
}
