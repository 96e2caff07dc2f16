package org.hres.master;

import java.util.List;
import org.hres.fmi.importer.FmuException;

/** Runs calls in order, names the member that fails, and times the calls when asked to. */
final class CallSequence {
    private final Call[] calls;
    private final double[] values;

    CallSequence(List<Call> calls, Wiring wiring) {
        this.calls = calls.toArray(new Call[0]);
        values = wiring.values;
    }

    /**
     * Runs them all.
     *
     * @param timingWeight the steps that this one stands for in each member's time; zero to leave the clock alone
     */
    void run(int timingWeight) {
        for (Call call : calls) {
            try {
                if (timingWeight == 0) {
                    call.run(values);
                } else {
                    long start = System.nanoTime();
                    call.run(values);
                    call.target.nanoseconds += (double) timingWeight * (System.nanoTime() - start);
                }
            } catch (FmuException refusal) {
                throw call.target.failure(refusal);
            }
        }
    }
}
