package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;

import java.util.Set;
import org.hres.fmi.exchange.Instants;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.importer.FmuException;

/** Event Mode, which Model Exchange and FMI 3 Co-Simulation share. */
final class NativeEvents {
    // The layout of fmi2EventInfo, in bytes. FMI 3's one-byte Booleans are pointed at the same zeroed places.
    private static final int AGAIN = 0;
    private static final int TERMINATE = 4;
    private static final int NOMINALS_CHANGED = 8;
    private static final int STATES_CHANGED = 12;
    private static final int TIME_DEFINED = 16;
    private static final int TIME = 24;
    private static final int ANSWER_BYTES = 32;

    private final Session session;
    private final Clocks clocks;
    private final long answer;
    private final Function enter;
    private final Function update;
    private final Function.Call updating;

    NativeEvents(Session session, Clocks clocks) {
        this.session = session;
        this.clocks = clocks;
        boolean fmi2 = session.manifest.isFmi2();
        answer = session.memory.allocate(ANSWER_BYTES);
        enter = session.function("EnterEventMode", "w");
        update = fmi2
                ? session.function("NewDiscreteStates", "ww")
                : session.function("UpdateDiscreteStates", "wwwwwww");
        updating = fmi2
                ? update.prepare(session.memory, 0, answer)
                : update.prepare(
                        session.memory,
                        0,
                        answer + AGAIN,
                        answer + TERMINATE,
                        answer + NOMINALS_CHANGED,
                        answer + STATES_CHANGED,
                        answer + TIME_DEFINED,
                        answer + TIME);
    }

    void enter() {
        session.check(enter, enter.call(session.pointer()));
    }

    /** Runs the rounds of an event at a time in s; false if the FMU asks to end. */
    boolean settle(double time) {
        clocks.moveTo(time);
        for (int round = 0; round < Instants.MAXIMUM_ROUNDS; round++) {
            clocks.tick();
            updating.set(0, session.pointer());
            RAW.setMemory(answer, ANSWER_BYTES, (byte) 0);
            session.check(update, updating.run());
            if (RAW.getInt(answer + TERMINATE) != 0) {
                return false;
            }
            double announced =
                    RAW.getInt(answer + TIME_DEFINED) != 0 ? RAW.getDouble(answer + TIME) : Double.POSITIVE_INFINITY;
            if (!clocks.review(announced) && RAW.getInt(answer + AGAIN) == 0) {
                warnOfUnknowns();
                return true;
            }
        }
        throw new FmuException("the event at t = " + time + " s does not settle");
    }

    private void warnOfUnknowns() {
        Set<String> unknown = clocks.values.unknown();
        if (!unknown.isEmpty()) {
            session.log.warning(String.join(", ", unknown)
                    + " has no value before its clock first ticks, and is taken as 0 until then");
            unknown.clear();
        }
    }
}
