package org.hres.openfast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the built-in controllers can use of the input file of ROSCO, NREL's reference controller. */
final class RoscoSettings {
    /** ROSCO holds its least speed; the built-in law ramps up from there over this factor. */
    private static final double RAMP = 1.1;

    /** The share of rated speed at which the built-in law's steep ramp begins, rounded down. */
    private static final double STEEP_RAMP = 0.89;

    private final DeckFile file;

    RoscoSettings(DeckFile file) {
        this.file = file;
    }

    String name() {
        return file.name();
    }

    /** Electrical, in W. */
    double ratedPower() {
        return file.get("VS_RtPwr").positive();
    }

    /** Of the generator, in rad/s. */
    double ratedSpeed() {
        return file.get("PC_RefSpd").positive();
    }

    /** In rad. */
    double finePitch() {
        return Math.max(file.number("PC_FinePit", 0), file.number("PC_MinPit", -Math.PI));
    }

    /** Takes the generator's rated speed in rad/s and its rated torque in N·m. */
    void settle(Account account, double speed, double torque) {
        List<String> taken = new ArrayList<>(List.of("the fine pitch"));
        if (file.number("PC_MaxRat", 0) > 0 && file.number("VS_MaxRat", 0) > 0) {
            account.set("pitchRateLimit", file.number("PC_MaxRat", 0), "rad/s");
            account.set("torqueRateLimit", file.number("VS_MaxRat", 0), "N.m/s");
            taken.add("the rate limits");
        }
        if (file.number("VS_MaxTq", 0) > 1.02 * torque) {
            account.set("maximumTorque", file.number("VS_MaxTq", 0), "N.m");
            taken.add("the greatest torque");
        }
        if (file.number("VS_ConstPower", 1) == 0) {
            account.set("constantTorque", "true");
            taken.add("a constant torque above rated wind");
        }
        double least = file.number("VS_MinOMSpd", 0);
        if (least > 0 && RAMP * least < STEEP_RAMP * speed) {
            account.set("torqueStartSpeed", least, "rad/s");
            account.set("region2StartSpeed", RAMP * least, "rad/s");
            taken.add("the least speed");
        }
        if (settleGains(account)) {
            taken.add("the pitch gains at both ends of their schedule");
        }
        account.took("from " + name() + ": " + String.join(", ", taken));
        account.passedOver("the rest of " + name() + ", such as its filters, its tracking of the tip-speed ratio, its"
                + " peak shaving and any feedback of the tower's motion. Without peak shaving, thrust near rated wind is"
                + " higher");
    }

    /** The built-in schedule, 1/(1 + β/β_k), gets ROSCO's integral gain at zero pitch and at its last pitch. */
    private boolean settleGains(Account account) {
        if (file.find("PC_GS_angles").isEmpty()) {
            return false;
        }
        double[] pitches = file.get("PC_GS_angles").numbers();
        double[] proportional = file.get("PC_GS_KP").numbers();
        double[] integral = file.get("PC_GS_KI").numbers();
        if (proportional.length != pitches.length || integral.length != pitches.length) {
            throw file.get("PC_GS_angles").error("must have as many values as PC_GS_KP and PC_GS_KI");
        }
        // ROSCO's gains are negative. Its proportional one dwindles in high winds, where the rotor damps itself.
        int last = pitches.length - 1;
        double lead = IntStream.rangeClosed(0, last / 2)
                .mapToDouble(i -> proportional[i] / integral[i])
                .average()
                .orElseThrow();
        double halving = pitches[last] / (integral[0] / integral[last] - 1);
        if (!(integral[0] < 0 && lead > 0 && halving > 0 && Double.isFinite(lead * halving))) {
            return false;
        }
        account.set("pitchProportionalGain", -lead * integral[0], "s");
        account.set("pitchIntegralGain", -integral[0], "");
        account.set("pitchGainHalvingAngle", halving, "rad");
        return true;
    }
}
