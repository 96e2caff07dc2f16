package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;
import static org.hres.fmi.ffi.Memory.WORD;

import org.hres.fmi.exchange.Equations;
import org.hres.fmi.ffi.Function;

/** Model Exchange in both versions of FMI. */
final class NativeEquations implements Equations {
    // The layout of fmi2EventInfo, in bytes. FMI 3's one-byte Booleans are pointed at the same zeroed places.
    private static final int EVENT = 0;
    private static final int TERMINATE = 4;
    private static final int NOMINALS_CHANGED = 8;
    private static final int STATES_CHANGED = 12;
    private static final int TIME_DEFINED = 16;
    private static final int TIME = 24;
    private static final int ANSWER_BYTES = 32;

    private final Session session;
    private final boolean fmi2;
    private final long answer;
    private final Function setTime;
    private final Function setStates;
    private final Function getStates;
    private final Function getDerivatives;
    private final Function getNominals;
    private final Function getIndicators;
    private final Function completed;
    private final Function enterEvent;
    private final Function update;
    private final Function.Call updating;
    private final Function enterContinuous;
    private int stateCount;
    private int indicatorCount;
    private long vector;

    NativeEquations(Session session) {
        this.session = session;
        fmi2 = session.manifest.isFmi2();
        answer = session.memory.allocate(ANSWER_BYTES);
        setTime = session.function("SetTime", "wd");
        setStates = session.function("SetContinuousStates", "www");
        getStates = session.function("GetContinuousStates", "www");
        getDerivatives = session.function(fmi2 ? "GetDerivatives" : "GetContinuousStateDerivatives", "www");
        getNominals = session.function("GetNominalsOfContinuousStates", "www");
        getIndicators = session.function("GetEventIndicators", "www");
        completed = session.function("CompletedIntegratorStep", "wwww");
        enterEvent = session.function("EnterEventMode", "w");
        enterContinuous = session.function("EnterContinuousTimeMode", "w");
        update = fmi2
                ? session.function("NewDiscreteStates", "ww")
                : session.function("UpdateDiscreteStates", "wwwwwww");
        updating = fmi2
                ? update.prepare(session.memory, 0, answer)
                : update.prepare(
                        session.memory,
                        0,
                        answer + EVENT,
                        answer + TERMINATE,
                        answer + NOMINALS_CHANGED,
                        answer + STATES_CHANGED,
                        answer + TIME_DEFINED,
                        answer + TIME);
    }

    @Override
    public void measure() {
        stateCount = fmi2 ? session.manifest.states() : count("GetNumberOfContinuousStates");
        indicatorCount = fmi2 ? session.manifest.indicators() : count("GetNumberOfEventIndicators");
        vector = session.memory.allocate(WORD * Math.max(stateCount, indicatorCount));
    }

    private int count(String name) {
        Function function = session.function(name, "ww");
        session.check(function, function.call(session.pointer(), answer));
        return Math.toIntExact(RAW.getLong(answer));
    }

    @Override
    public int stateCount() {
        return stateCount;
    }

    @Override
    public int indicatorCount() {
        return indicatorCount;
    }

    @Override
    public boolean move(double time, double[] states) {
        session.check(setTime, setTime.call(session.pointer(), Function.bits(time)));
        for (int i = 0; i < stateCount; i++) {
            RAW.putDouble(vector + i * WORD, states[i]);
        }
        return stateCount == 0 || session.accepts(setStates, setStates.call(session.pointer(), vector, stateCount));
    }

    @Override
    public boolean readDerivatives(double[] derivatives) {
        return stateCount == 0 || session.accepts(getDerivatives, fetch(getDerivatives, derivatives, stateCount));
    }

    @Override
    public void readStates(double[] states) {
        read(getStates, states, stateCount);
    }

    @Override
    public void readNominals(double[] nominals) {
        read(getNominals, nominals, stateCount);
    }

    @Override
    public void readIndicators(double[] indicators) {
        read(getIndicators, indicators, indicatorCount);
    }

    private void read(Function function, double[] values, int count) {
        if (count > 0) {
            session.check(function, fetch(function, values, count));
        }
    }

    private long fetch(Function function, double[] values, int count) {
        long status = function.call(session.pointer(), vector, count);
        for (int i = 0; i < count; i++) {
            values[i] = RAW.getDouble(vector + i * WORD);
        }
        return status;
    }

    @Override
    public Request completeStep() {
        if (!session.manifest.reportsSteps()) {
            return Request.NOTHING;
        }
        long instance = session.pointer();
        RAW.setMemory(answer, ANSWER_BYTES, (byte) 0);
        session.check(completed, completed.call(instance, 0, answer + EVENT, answer + TERMINATE));
        return request();
    }

    @Override
    public void enterEventMode() {
        session.check(enterEvent, enterEvent.call(session.pointer()));
    }

    @Override
    public Request updateDiscreteStates() {
        updating.set(0, session.pointer());
        RAW.setMemory(answer, ANSWER_BYTES, (byte) 0);
        session.check(update, updating.run());
        return request();
    }

    private Request request() {
        if (RAW.getInt(answer + TERMINATE) != 0) {
            return Request.TERMINATE;
        }
        return RAW.getInt(answer + EVENT) != 0 ? Request.EVENT : Request.NOTHING;
    }

    @Override
    public double nextEventTime() {
        return RAW.getInt(answer + TIME_DEFINED) != 0 ? RAW.getDouble(answer + TIME) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void enterContinuousTimeMode() {
        session.check(enterContinuous, enterContinuous.call(session.pointer()));
    }
}
