package org.hres.openfast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hres.input.InputException;
import org.hres.models.wind.Air;
import org.hres.models.wind.rotor.Rotor;
import org.hres.openfast.DeckFile.Entry;
import org.hres.quantity.NumberText;
import org.jspecify.annotations.Nullable;

/** Finds a turbine's rating and control settings. A deck need not hold them, since its controller is often a library. */
final class Controller {
    static final double RPM = Math.PI / 30;

    /** The values of {@code VSContrl} and {@code PCMode}. */
    private static final int SIMPLE_LAW = 1;

    private static final int LIBRARY = 5;

    /** What ServoDyn's files hold where a value is unused. */
    private static final double UNUSED = 9999.9;

    /** In m/s: the tip speeds at which a deck's initial speed passes for the rated one, and a usual one. */
    private static final double SLOWEST_TIP = 70;

    private static final double FASTEST_TIP = 120;
    private static final double USUAL_TIP = 80;

    /** In m/s: the rated winds at which a power in a title is believed, and a usual one. */
    private static final double LEAST_RATED_WIND = 8;

    private static final double MOST_RATED_WIND = 14;
    private static final double USUAL_RATED_WIND = 11;

    private static final Pattern POWER_IN_TITLE =
            Pattern.compile("(?<![\\d.,p])(\\d{1,4}(?:\\.\\d{1,3})?)[ -]?([Mk])W");

    private final Account account;
    private final DeckFile elastoDyn;
    private final @Nullable DeckFile servoDyn;
    private final @Nullable RoscoSettings rosco;
    private final double gearRatio;
    private final double gearEfficiency;
    private final double generatorEfficiency;

    Controller(DeckFile main, DeckFile elastoDyn, Account account) {
        this.account = account;
        this.elastoDyn = elastoDyn;
        servoDyn = main.isOn("CompServo") ? main.get("ServoFile").open() : null;
        gearRatio = elastoDyn.get("GBRatio").positive();
        gearEfficiency = elastoDyn.get("GBoxEff").between(1, 100) / 100;
        generatorEfficiency = servoDyn == null ? 1 : servoDyn.get("GenEff").between(1, 100) / 100;
        rosco = servoDyn == null ? null : readLibrarySettings(servoDyn);
        if (servoDyn == null) {
            account.assumed("a generator with no losses, as the deck runs without ServoDyn");
        }
        if (gearEfficiency < 1) {
            account.assumed("that the gearbox's loss arises in the generator; generatorEfficiency holds both");
        }
    }

    /** From the shaft to the grid. */
    double efficiency() {
        return gearEfficiency * generatorEfficiency;
    }

    /** In rad. */
    double finePitch() {
        return rosco == null ? 0 : rosco.finePitch();
    }

    /** Of the rotor, in rad/s. */
    double ratedSpeed(double radius) {
        if (rosco != null) {
            return taken("speed", rosco.ratedSpeed() / gearRatio, "PC_RefSpd in " + rosco.name());
        }
        for (String key : List.of(torqueMode() == SIMPLE_LAW ? "VS_RtGnSp" : "GenSpd_Dem", "GenSpd_Dem")) {
            OptionalDouble speed = stated(key);
            if (speed.isPresent()) {
                return taken("speed", speed.getAsDouble() * RPM / gearRatio, key + " in ServoDyn");
            }
        }
        double initial = elastoDyn.number("RotSpeed", 0) * RPM;
        boolean likely = initial * radius >= SLOWEST_TIP && initial * radius <= FASTEST_TIP;
        double speed = likely ? initial : USUAL_TIP / radius;
        account.assumed("A RATED SPEED of " + NumberText.rounded(speed / RPM, 4)
                + " rpm, which the deck does not state: "
                + (likely ? "it is the initial RotSpeed" : "the tips then run at 80 m/s") + ". Give --rated-speed");
        return speed;
    }

    /** Electrical, in W. */
    double ratedPower(Rotor rotor, double speed, List<String> titles) {
        if (rosco != null) {
            return taken("power", rosco.ratedPower(), "VS_RtPwr in " + rosco.name());
        }
        if (torqueMode() == SIMPLE_LAW
                && stated("VS_RtTq").isPresent()
                && stated("VS_RtGnSp").isPresent()) {
            double power = stated("VS_RtTq").getAsDouble() * stated("VS_RtGnSp").getAsDouble() * RPM;
            return taken("power", power * generatorEfficiency, "VS_RtTq and VS_RtGnSp in ServoDyn");
        }
        if (stated("GenPwr_Dem").isPresent()) {
            return taken("power", stated("GenPwr_Dem").getAsDouble(), "GenPwr_Dem in ServoDyn");
        }
        Optional<Double> titled = titles.stream()
                .map(POWER_IN_TITLE::matcher)
                .filter(Matcher::find)
                .map(found ->
                        Double.parseDouble(found.group(1)) * (found.group(2).equals("M") ? 1e6 : 1e3))
                .filter(power ->
                        power > power(rotor, speed, LEAST_RATED_WIND) && power < power(rotor, speed, MOST_RATED_WIND))
                .findFirst();
        double power = titled.orElse(power(rotor, speed, USUAL_RATED_WIND));
        account.assumed(
                "A RATED POWER of " + NumberText.rounded(power / 1e3, 4) + " kW, which the deck does not state: "
                        + (titled.isPresent() ? "its title says so" : "the rotor makes that in 11 m/s")
                        + ". Give --rated-power");
        return power;
    }

    /** Sets what the deck tells of the control laws, for a rating in W and in rad/s of the rotor. */
    void settle(double power, double speed) {
        double torque = power / (efficiency() * speed * gearRatio);
        if (rosco != null) {
            rosco.settle(account, speed * gearRatio, torque);
        } else if (torqueMode() == SIMPLE_LAW && stated("VS_Rgn2K").isPresent()) {
            double gain = stated("VS_Rgn2K").getAsDouble() / (RPM * RPM * gearEfficiency);
            account.set("region2Gain", gain, "N.m.s2/rad2");
            account.took("region2Gain from VS_Rgn2K in ServoDyn");
        }
        if (torqueMode() == 0 && servoDyn != null) {
            account.assumed("A VARIABLE SPEED, though the deck's generator is an induction machine on the grid");
        }
        if (servoDyn != null && servoDyn.number("PCMode", 0) == 0) {
            account.assumed("PITCH CONTROL, though the deck has none");
        }
        account.assumed("HRES's own torque law, pitch loop and supervisor in place of the deck's controller"
                + (torqueMode() == LIBRARY ? ", which is in a DLL" : "")
                + (rosco == null ? "; their constants are derived, and the fine pitch is 0" : ""));
        stated("HSSBrTqF").ifPresent(brake -> {
            account.set("maximumBrakeTorque", brake, "N.m");
            account.took("the brake's torque from ServoDyn");
        });
    }

    Optional<DeckFile> servoDyn() {
        return Optional.ofNullable(servoDyn);
    }

    private @Nullable RoscoSettings readLibrarySettings(DeckFile servo) {
        Optional<Entry> named = servo.find("DLL_InFile");
        if (named.isEmpty() || (servo.number("VSContrl", 0) != LIBRARY && servo.number("PCMode", 0) != LIBRARY)) {
            return null;
        }
        String cause = "is not there";
        if (named.get().file().isPresent()) {
            cause = "is not in ROSCO's format";
            try {
                DeckFile settings = named.get().open();
                if (settings.find("VS_RtPwr").isPresent()) {
                    return new RoscoSettings(settings);
                }
            } catch (InputException unreadable) {
                cause = "cannot be read as text";
            }
        }
        account.passedOver("the controller's own file, \"" + named.get().text() + "\", which " + cause);
        return null;
    }

    private double torqueMode() {
        return servoDyn == null ? 0 : servoDyn.number("VSContrl", 0);
    }

    private OptionalDouble stated(String key) {
        double value = servoDyn == null ? 0 : servoDyn.number(key, 0);
        return value > 0 && Math.abs(value - UNUSED) > 1 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private double taken(String what, double value, String source) {
        account.took("the rated " + what + " from " + source);
        return value;
    }

    private double power(Rotor rotor, double speed, double wind) {
        return efficiency() * speed * rotor.torque(speed, rotor.finePitch(), wind, Air.STANDARD_DENSITY);
    }
}
