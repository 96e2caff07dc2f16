package org.hres.fmi.component;

/** A time event. A due timer must be scheduled anew or cancelled in {@link Component#update()}. */
public final class Timer {
    private final Real due;
    private final Declarations owner;

    Timer(Real due, Declarations owner) {
        this.due = due;
        this.owner = owner;
    }

    /** How far apart two instants near this time may be, in s, and still be the same one. */
    public static double resolution(double time) {
        return Math.max(1e-10, Math.abs(time) * 2e-15);
    }

    /** Asks for an event at a time in s. For a period, multiply a counter rather than sum, which drifts. */
    public void schedule(double time) {
        due.set(time);
    }

    public void cancel() {
        due.set(Real.UNLIMITED);
    }

    public boolean isScheduled() {
        return due.get() < Real.UNLIMITED;
    }

    /** Whether the scheduled time has come. */
    public boolean isDue() {
        return due.get() <= owner.time() + resolution(owner.time());
    }

    /** The scheduled time in s, or {@link Real#UNLIMITED}. */
    public double time() {
        return due.get();
    }
}
