package org.hres.fmi.component;

/**
 * A limit of a model's range. The first time that a run passes it, the FMU logs a warning. It changes no result and is
 * no part of the saved state, so a step that is repeated does not warn again.
 */
public final class Caveat {
    /** In s: a run with steps of up to this is about what happens within seconds. */
    public static final double TRANSIENT_STEP = 1;

    private final String text;
    private final Declarations declarations;
    private boolean raised;
    private double raisedAt;
    private double lastClear = Double.NaN;

    Caveat(String text, Declarations declarations) {
        this.text = text;
        this.declarations = declarations;
    }

    /** Whether it has been logged, after which a costly test can be spared. */
    public boolean isRaised() {
        return raised;
    }

    /** Warns if the model is beyond the limit. */
    public void raiseIf(boolean beyond) {
        if (beyond && !raised) {
            raised = true;
            raisedAt = declarations.time();
            declarations.queue(this);
        }
    }

    /** Warns if the model starts beyond the limit, or was last seen within it over a duration in s ago. */
    public void raiseIfLasting(boolean beyond, double duration) {
        if (beyond) {
            raiseIf(!(declarations.time() - lastClear <= duration));
        } else {
            lastClear = declarations.time();
        }
    }

    /** Put together only when it is logged, so that a check of the range allocates nothing. */
    String warning() {
        return text + " (at t = " + rounded(raisedAt) + " s)";
    }

    void reset() {
        raised = false;
        lastClear = Double.NaN;
    }

    private static String rounded(double time) {
        double near = Math.floor(time * 1e3 + 0.5) / 1e3;
        return near == Math.floor(near) ? Long.toString((long) near) : Double.toString(near);
    }
}
