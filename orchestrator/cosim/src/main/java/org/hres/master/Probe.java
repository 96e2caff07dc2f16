package org.hres.master;

import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.Simulator;

/** Reads some of a member's variables between steps. */
public final class Probe {
    private final RunningMember running;
    private final Simulator.Channel channel;

    Probe(RunningMember running, Simulator.Channel channel) {
        this.running = running;
        this.channel = channel;
    }

    /**
     * Reads into consecutive places of an array. A member within a longer step of its own gives the values at that
     * step's start, or, if FMI forbids reading it then, leaves the array as it is.
     */
    public void read(double[] values, int offset) {
        if (running.closes || running.capabilities().outputsFollowInputs()) {
            try {
                channel.read(values, offset);
            } catch (FmuException refusal) {
                throw running.failure(refusal);
            }
        }
    }

    /** How far in s the member is behind a time of the system: zero, unless it is within a longer step of its own. */
    public double lag(double time) {
        return running.closes ? 0 : time - running.from;
    }
}
