package org.hres.fmu.wind;

import org.hres.fmi.component.Caveat;
import org.hres.fmi.component.Part;
import org.hres.models.wind.control.OperatingState;

/** Where the dynamic turbine no longer describes a real one. */
final class DynamicRange extends Part {
    /** In s: a gust may take the rotor off its data for this long. */
    private static final double BRIEF = 5;

    /** Below this share of the rated speed, a rotor stands. */
    private static final double STANDING = 0.1;

    /** In rad: beyond this advance of a mode in a step, Runge-Kutta damps it by over 3 % a period. */
    private static final double COARSE_PHASE = 1;

    private final Caveat offTable = caveat(
            "powerCoefficient is read far beyond the edge of its data, in tip-speed ratio"
                    + " or pitch, where it is assumed; check ratedRotorSpeed and rotorRadius, or give a wider cpTableFile");
    private final Caveat manoeuvre = caveat("operatingState is a start or a stop beyond the data for the power"
            + " coefficient, so its time and its loads rest on an assumed torque; do not design to them");
    private final Caveat jumped = caveat("overspeedLimit trips because the wind jumps from one long step to the next,"
            + " which loses energy that a real turbine makes; for an energy study, set solver to quasiSteady");
    private final Caveat coarse =
            caveat("maximumSolverStep is too long for the fastest mode, which rungeKutta4 then damps"
                    + " or drives; set it to 0, which derives it");

    private final Hardware hardware;
    private final Supervisor supervisor;

    DynamicRange(Part owner, Hardware hardware, Supervisor supervisor) {
        super(owner);
        this.hardware = hardware;
        this.supervisor = supervisor;
    }

    /** Takes the communication step, and the longest fixed step of the solver or else 0, both in s. */
    void check(double step, double fixedStep) {
        Mechanics mechanics = hardware.mechanics();
        double speed = mechanics.rotorSpeed.get();
        boolean assumed = hardware.aerodynamics()
                        .isFarFromData(speed, hardware.pitch().angle.get())
                && hardware.inflow().hubWind()
                        > hardware.rating().cutInWindSpeed.get()
                && speed > STANDING * hardware.rating().rotorSpeed.get();
        hardware.aerodynamics().checkRange();
        boolean producing = supervisor.state.get() == OperatingState.PRODUCING;
        boolean isLong = step > Caveat.TRANSIENT_STEP;
        offTable.raiseIfLasting(assumed && producing, BRIEF);
        manoeuvre.raiseIf(assumed && !producing && !isLong);
        jumped.raiseIf(supervisor.takeOverspeed() && isLong);
        coarse.raiseIf(Math.min(step, fixedStep) * mechanics.vibrations().fastestFrequency() > COARSE_PHASE);
    }
}
