package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;
import static org.hres.fmi.ffi.Memory.WORD;

import org.hres.fmi.exchange.Equations;
import org.hres.fmi.ffi.Function;

/** Model Exchange in both versions of FMI. */
final class NativeEquations implements Equations {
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
    private final Clocks clocks;
    private final NativeEvents events;
    private final Function enterContinuous;
    private int stateCount;
    private int indicatorCount;
    private long vector;

    NativeEquations(Session session, Clocks clocks) {
        this.clocks = clocks;
        events = new NativeEvents(session, clocks);
        this.session = session;
        fmi2 = session.manifest.isFmi2();
        answer = session.memory.allocate(WORD);
        setTime = session.function("SetTime", "wd");
        setStates = session.function("SetContinuousStates", "www");
        getStates = session.function("GetContinuousStates", "www");
        getDerivatives = session.function(fmi2 ? "GetDerivatives" : "GetContinuousStateDerivatives", "www");
        getNominals = session.function("GetNominalsOfContinuousStates", "www");
        getIndicators = session.function("GetEventIndicators", "www");
        completed = session.function("CompletedIntegratorStep", "wwww");

        enterContinuous = session.function("EnterContinuousTimeMode", "w");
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
        RAW.putLong(answer, 0);
        session.check(completed, completed.call(instance, 0, answer, answer + Integer.BYTES));
        if (RAW.getInt(answer + Integer.BYTES) != 0) {
            return Request.TERMINATE;
        }
        return RAW.getInt(answer) != 0 ? Request.EVENT : Request.NOTHING;
    }

    @Override
    public void enterEventMode() {
        events.enter();
    }

    @Override
    public boolean settleEvent(double time) {
        return events.settle(time);
    }

    @Override
    public double nextEventTime() {
        return clocks.nextEvent();
    }

    @Override
    public void enterContinuousTimeMode() {
        session.check(enterContinuous, enterContinuous.call(session.pointer()));
    }
}
