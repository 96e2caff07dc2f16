package org.hres.fmi.binary;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.ffi.SharedLibrary;
import org.hres.fmi.importer.FmuException;
import org.jspecify.annotations.Nullable;

/** An instance of FMI 2.0. */
final class Fmi2Instance extends NativeInstance {
    // Of fmi2StatusKind.
    private static final int LAST_SUCCESSFUL_TIME = 2;
    private static final int TERMINATED = 3;

    private @Nullable Function doStep;
    private Function.@Nullable Call stepping;

    private Fmi2Instance(Session session) {
        super(session);
    }

    static Fmi2Instance create(Session session, String name, Path resources) {
        Memory memory = session.memory;
        long callbacks =
                memory.words(session.logger(), SharedLibrary.standard("calloc"), SharedLibrary.standard("free"), 0, 0);
        String location = resources.toUri().toASCIIString();
        session.adopt(session.function("Instantiate", "wwwwwww")
                .prepare(
                        memory,
                        memory.copy(name),
                        session.manifest.exchange() ? 0 : 1,
                        memory.copy(session.manifest.description().token()),
                        // Without the final slash, as in the standard's examples.
                        memory.copy(location.substring(0, location.length() - 1)),
                        callbacks,
                        /* visible */ 0,
                        /* loggingOn */ 1)
                .run());
        return new Fmi2Instance(session);
    }

    @Override
    public void enterInitialization(double startTime, double stopTime, OptionalDouble tolerance) {
        announceRun("SetupExperiment", startTime, stopTime, tolerance);
        session.call("EnterInitializationMode");
    }

    @Override
    public boolean step(double time, double stepSize) {
        if (doStep == null || stepping == null) {
            doStep = session.function("DoStep", "wddw");
            stepping = doStep.prepare(session.memory, 0, 0, 0, 0);
        }
        long status = run(stepping, time, stepSize);
        if ((int) status == Session.DISCARD && wantsToTerminate()) {
            session.check(doStep, Session.OK);
            return false;
        }
        session.check(doStep, status);
        return true;
    }

    @Override
    public OptionalDouble endTime() {
        try (Memory memory = new Memory()) {
            long answer = memory.allocate(Double.BYTES);
            int status = (int)
                    session.function("GetRealStatus", "www").call(session.pointer(), LAST_SUCCESSFUL_TIME, answer);
            return status == Session.OK ? OptionalDouble.of(Memory.RAW.getDouble(answer)) : OptionalDouble.empty();
        } catch (FmuException absent) {
            return OptionalDouble.empty();
        }
    }

    private boolean wantsToTerminate() {
        try (Memory memory = new Memory()) {
            long answer = memory.allocate(Integer.BYTES);
            int status = (int) session.function("GetBooleanStatus", "www").call(session.pointer(), TERMINATED, answer);
            return status == Session.OK && Memory.RAW.getInt(answer) != 0;
        }
    }
}
