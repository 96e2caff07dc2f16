package org.hres.fmu.wind;

import static org.hres.fmi.component.Unit.NEWTON_METRE;
import static org.hres.fmi.component.Unit.NEWTON_METRE_PER_SECOND;
import static org.hres.fmi.component.Unit.NEWTON_METRE_SECOND_PER_RADIAN;
import static org.hres.fmi.component.Unit.NEWTON_METRE_SQUARE_SECOND_PER_SQUARE_RADIAN;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.RADIAN_PER_SECOND;
import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.numerics.Lag;
import org.hres.models.numerics.Limits;
import org.hres.models.wind.Air;
import org.hres.models.wind.control.Machine;
import org.hres.models.wind.control.TorqueLaw;
import org.hres.models.wind.rotor.Rotor;

/** The generator's torque: the baseline law, the converter's lag and rate limit, and the drive-train damper. */
final class TorqueControl extends Part {
    // The NREL 5 MW baseline's figures, over its rated torque or speed.
    private static final double MAXIMUM_SHARE = 1.1;
    private static final double RATE_SHARE_PER_SECOND = 15_000 / 43_093.55;
    private static final double REGION_2_SHARE = 0.74;
    private static final double START_SHARE = 1 / 1.3;

    /** In 1/s: a lag of 50 ms. */
    private static final double BANDWIDTH = 20;

    /** The share of rated torque that the limit must withhold for the turbine to count as fully curtailed. */
    private static final double CURTAILED_SHARE = 1e-3;

    /** The flag aims this far below zero, so that it gets there in a finite time. */
    private static final double UNCURTAILED = -0.05;

    final State laggedTorque = state("controlTorque", NEWTON_METRE, "Torque demand after the lag and the rate limit");
    final State curtailment =
            state("curtailmentFlag", ONE, "Rises to 1 while powerLimit binds; 0 or less when it is free");

    private final Real startSpeed = parameter("torqueStartSpeed", RADIAN_PER_SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Generator speed at which torque begins; 0 derives it");
    private final Real region2Speed = parameter("region2StartSpeed", RADIAN_PER_SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Generator speed at which best-power tracking begins; 0 derives it");
    private final Real region2Gain = parameter("region2Gain", NEWTON_METRE_SQUARE_SECOND_PER_SQUARE_RADIAN, 0)
            .nonNegative()
            .tunable()
            .describe("Generator torque over squared generator speed in region 2; 0 derives it");
    private final Real slip = parameter("region2HalfSlip", ONE, 0.1)
            .between(0.01, 0.3)
            .tunable()
            .describe("Slip at rated torque of the ramp from region 2 to region 3");
    private final Real maximumTorque = parameter("maximumTorque", NEWTON_METRE, 0)
            .nonNegative()
            .tunable()
            .describe("Greatest generator torque; 0 means 110 % of the rated one");
    private final Flag constantTorque = parameter("constantTorque", false)
            .tunable()
            .describe("Holds the rated torque above rated wind, and not the rated power");
    private final Real rateLimit = parameter("torqueRateLimit", NEWTON_METRE_PER_SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Fastest change of the torque demand; 0 derives it");
    private final Real timeConstant = parameter("torqueTimeConstant", SECOND, 0)
            .nonNegative()
            .tunable()
            .describe("Lag of the generator torque behind its demand; 0 derives it");
    private final Flag damper = parameter("driveTrainDamper", false)
            .tunable()
            .describe("Damps the shaft mode through the generator torque");
    private final Real damperGain = parameter("damperGain", NEWTON_METRE_SECOND_PER_RADIAN, 0)
            .nonNegative()
            .tunable()
            .appliesWhen(damper, true)
            .describe("Damper torque over the generator's lead on the rotor, generator side; 0 derives it");

    private double bandwidth;
    private double fastestChange;
    private double damping;
    private double greatestTorque;
    private double curtailedTorque;
    private double releaseBandwidth;

    TorqueControl(Part owner) {
        super(owner);
    }

    void damperAppliesWhen(Prerequisite twoMasses) {
        damper.appliesWhen(twoMasses);
        damperGain.appliesWhen(twoMasses);
    }

    /** Takes the machine's pace (how many times faster than the NREL 5 MW turbine it is), its cut-in wind in m/s, and the damper gain that suits it. */
    TorqueLaw configure(Machine machine, double pace, double cutInWind, double derivedDamperGain) {
        Rotor rotor = machine.rotor();
        double ratio = machine.masses().gearRatio();
        double ratedSpeed = machine.ratedGeneratorSpeed();
        double ratedTorque = machine.ratedTorque();
        double bestAtCutIn = ratio * rotor.bestRatio() * cutInWind / rotor.radius();
        double tracking = Limits.clamp(bestAtCutIn, 0.1 * ratedSpeed, REGION_2_SHARE * ratedSpeed);
        tracking =
                Settings.orDerived(region2Speed, Settings.orDerived(startSpeed, START_SHARE * tracking) / START_SHARE);
        TorqueLaw law = new TorqueLaw(
                machine,
                new TorqueLaw.Settings(
                        Settings.orDerived(startSpeed, START_SHARE * tracking),
                        tracking,
                        Settings.orDerived(
                                region2Gain, rotor.bestPowerGain(Air.STANDARD_DENSITY) / (ratio * ratio * ratio)),
                        slip.get(),
                        Settings.orDerived(maximumTorque, MAXIMUM_SHARE * ratedTorque),
                        constantTorque.get()));
        bandwidth = 1 / Settings.orDerived(timeConstant, 1 / (BANDWIDTH * pace));
        fastestChange = Settings.orDerived(rateLimit, RATE_SHARE_PER_SECOND * ratedTorque * pace);
        damping = damper.get() && derivedDamperGain > 0 ? Settings.orDerived(damperGain, derivedDamperGain) : 0;
        greatestTorque = law.settings().maximumTorque();
        curtailedTorque = CURTAILED_SHARE * ratedTorque;
        releaseBandwidth = fastestChange / ratedTorque;
        laggedTorque.setNominal(ratedTorque);
        return law;
    }

    /** In 1/s. */
    double bandwidth() {
        return bandwidth;
    }

    /** In N·m·s/rad; zero when the damper is off. */
    double damping() {
        return damping;
    }

    /** Begins settled, at what the law asks for and what the power limit allows, both in N·m. */
    void start(double wanted, double allowed) {
        laggedTorque.set(Math.min(wanted, allowed));
        curtailment.set(curtailmentTarget(wanted, allowed));
    }

    /** The flag rises as fast as the torque can fall, and falls as slowly as the torque recovers. */
    void derivatives(double wanted, double allowed) {
        double demand = wanted < allowed ? wanted : allowed;
        laggedTorque.setDerivative(Lag.limitedRate(laggedTorque.get(), demand, bandwidth, fastestChange));
        double target = curtailmentTarget(wanted, allowed);
        double flag = curtailment.get();
        curtailment.setDerivative(Lag.rate(flag, target, target > flag ? bandwidth : releaseBandwidth));
    }

    /** The torque in N·m, with the damper's answer to a lead of the generator on the rotor in rad/s. */
    double torque(double generatorLead) {
        return Limits.clamp(laggedTorque.get() + damping * generatorLead, 0, greatestTorque);
    }

    private double curtailmentTarget(double wanted, double allowed) {
        double withheld = wanted - allowed;
        return wanted > 0 && withheld > UNCURTAILED * curtailedTorque
                ? Math.min(withheld / curtailedTorque, 1)
                : UNCURTAILED;
    }
}
