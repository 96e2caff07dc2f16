package org.hres.fmi.binary;

import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;

/** What an instance does alike in both versions of FMI. */
abstract class NativeInstance implements Simulator {
    final Session session;
    private final SavedState saved;
    private final ArrayValues arrays;

    NativeInstance(Session session) {
        this.session = session;
        saved = new SavedState(session);
        arrays = new ArrayValues(session);
    }

    /** Runs a step's call, which starts with the same four arguments in both versions, and gives its status. */
    final long run(Function.Call stepping, double time, double stepSize) {
        stepping.set(0, session.pointer());
        stepping.set(1, Function.bits(time));
        stepping.set(2, Function.bits(stepSize));
        // The promise that no state from before the present will be restored.
        stepping.set(3, saved.exists() ? 0 : 1);
        return stepping.run();
    }

    /** Calls the function that takes the tolerance and the times; both versions order them alike. */
    final void announceRun(String name, double startTime, double stopTime, OptionalDouble tolerance) {
        Function function = session.function(name, "wwddwd");
        boolean stops = Double.isFinite(stopTime);
        Function.Call call = function.prepare(
                session.memory,
                session.pointer(),
                tolerance.isPresent() ? 1 : 0,
                Function.bits(tolerance.orElse(0)),
                Function.bits(startTime),
                stops ? 1 : 0,
                Function.bits(stops ? stopTime : 0));
        session.check(function, call.run());
    }

    @Override
    public final void exitInitialization() {
        session.call("ExitInitializationMode");
        session.setRunning();
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        return Batch.channel(session, arrays, variables);
    }

    @Override
    public final String text(ModelVariable variable) {
        return new TextAccess(session, variable).read();
    }

    @Override
    public void setText(ModelVariable variable, String value) {
        new TextAccess(session, variable).write(value);
    }

    @Override
    public final void saveState() {
        saved.save();
    }

    @Override
    public final void restoreState() {
        saved.restore();
        arrays.refresh();
    }

    @Override
    public final byte[] serializeState() {
        return saved.serializePresent();
    }

    @Override
    public final void deserializeState(byte[] bytes) {
        saved.deserialize(bytes);
        arrays.refresh();
    }

    @Override
    public final void close() {
        session.close();
    }
}
