package org.hres.fmi.runtime;

/** Advances a component's states with its inputs held. It keeps nothing from call to call, so replays are exact. */
interface Integrator {
    /** How closely a state event is located, in s. */
    double EVENT_ACCURACY = 1e-10;

    /**
     * Integrates over an interval in s, or to just past the first state event in it.
     *
     * @return the time covered: the interval itself if there was no event
     */
    double advance(double interval);

    /** Whether the last call has looked at the states at its end, and found them finite, with no state event due. */
    boolean endedClear();
}
