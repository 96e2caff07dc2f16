package org.hres.fmi.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator;

/** What an instance does alike in both versions of FMI. */
abstract class NativeInstance implements Simulator {
    /** A last step ends at a sum that rounding may carry past the stop time, by up to so many units in the last place. */
    private static final int STOP_MARGIN = 4;

    /** "clk" and a format version. */
    private static final int CLOCKS_MARK = 0x636c6b01;

    final Session session;
    final Clocks clocks;
    private final SavedState saved;
    private final ArrayValues arrays;
    private byte[] savedClocks = new byte[0];

    NativeInstance(Session session) {
        this.session = session;
        saved = new SavedState(session);
        ArrayValues whole = new ArrayValues(session);
        arrays = whole;
        clocks = new Clocks(
                session,
                new ClockedValues(session.manifest.clocks(), variables -> Batch.channel(session, whole, variables)));
    }

    /** Runs a step's call, which starts with the same four arguments in both versions, and gives its status. */
    final long run(Function.Call stepping, double time, double stepSize) {
        // The last is the promise that no state from before the present will be restored.
        return stepping.run(session.pointer(), time, stepSize, saved.exists() ? 0 : 1);
    }

    /** Calls the function that takes the tolerance and the times; both versions order them alike. */
    final void announceRun(String name, double startTime, double stopTime, OptionalDouble tolerance) {
        clocks.moveTo(startTime);
        double margin = session.manifest.description().isForeign()
                ? STOP_MARGIN * Math.ulp(Math.max(Math.abs(startTime), Math.abs(stopTime)))
                : 0;
        Function function = session.function(name, "wwddwd");
        boolean stops = Double.isFinite(stopTime);
        Function.Call call = function.prepare(
                session.memory,
                session.pointer(),
                tolerance.isPresent() ? 1 : 0,
                Function.bits(tolerance.orElse(0)),
                Function.bits(startTime),
                stops ? 1 : 0,
                Function.bits(stops ? stopTime + margin : 0));
        session.check(function, call.run());
    }

    @Override
    public void exitInitialization() {
        clocks.start();
        session.call("ExitInitializationMode");
        session.setRunning();
    }

    @Override
    public Channel channel(List<ModelVariable> variables) {
        return clocks.values.channel(variables);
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
        if (clocks.exist()) {
            savedClocks = withClocks(new byte[0]);
        }
    }

    @Override
    public void restoreState() {
        saved.restore();
        takeClocks(savedClocks);
        arrays.refresh();
    }

    @Override
    public final byte[] serializeState() {
        return withClocks(saved.serializePresent());
    }

    @Override
    public final void deserializeState(byte[] bytes) {
        saved.deserialize(takeClocks(bytes));
        arrays.refresh();
    }

    /** The FMU's bytes, behind the clocks' state if it has clocks. */
    private byte[] withClocks(byte[] own) {
        if (!clocks.exist()) {
            return own;
        }
        ByteBuffer bytes = ByteBuffer.allocate(clockBytes() + own.length).putInt(CLOCKS_MARK);
        bytes.asDoubleBuffer().put(clocks.state()).put(clocks.values.state());
        return bytes.put(clockBytes(), own).array();
    }

    private byte[] takeClocks(byte[] all) {
        if (!clocks.exist()) {
            return all;
        }
        ByteBuffer bytes = ByteBuffer.wrap(all);
        if (all.length < clockBytes() || bytes.getInt() != CLOCKS_MARK) {
            throw new FmuException("the saved state is of a run in which its clocks never ticked; run it anew");
        }
        bytes.asDoubleBuffer().get(clocks.state()).get(clocks.values.state());
        return Arrays.copyOfRange(all, clockBytes(), all.length);
    }

    private int clockBytes() {
        return Integer.BYTES + Double.BYTES * (clocks.state().length + clocks.values.state().length);
    }

    @Override
    public final void close() {
        session.close();
    }
}
