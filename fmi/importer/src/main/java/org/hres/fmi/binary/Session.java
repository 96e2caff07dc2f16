package org.hres.fmi.binary;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.description.Manifest;
import org.hres.fmi.ffi.Callback;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.ffi.ProcessState;
import org.hres.fmi.ffi.Witness;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;

/** The pointer to an instance and the memory that goes with it. It turns each call's status into Java's terms. */
final class Session {
    static final int OK = 0;
    static final int WARNING = 1;
    static final int DISCARD = 2;
    private static final int FATAL = 4;
    private static final List<String> STATUSES = List.of("OK", "Warning", "Discard", "Error", "Fatal", "Pending");
    private static final List<String> TROUBLE =
            List.of("logStatusWarning", "logStatusDiscard", "logStatusError", "logStatusFatal");

    final Manifest manifest;
    final Memory memory = new Memory();

    private final Binary binary;
    final Fmu.Log log;
    private final int witnessed;
    private final Messages messages;
    private final Callback logger;
    private final List<Runnable> farewells = new ArrayList<>();
    private long pointer;
    private boolean running;
    private boolean failed;
    private boolean quietened;
    private boolean closed;

    Session(Binary binary, Manifest manifest, String name, Fmu.Log log) {
        witnessed = Witness.introduce(name);
        this.binary = binary;
        this.manifest = manifest;
        this.log = log;
        messages = new Messages(manifest, log.transcript());
        logger = new Callback(messages.signature(), messages);
    }

    /** A function by its name after "fmi2" or "fmi3". */
    Function function(String name, String signature) {
        requireOpen();
        return binary.function((manifest.isFmi2() ? "fmi2" : "fmi3") + name, signature);
    }

    long logger() {
        return logger.address();
    }

    /** Takes what instantiation gave. */
    void adopt(long instance) {
        if (instance == 0) {
            throw refusal("the FMU refuses to be instantiated", "", false);
        }
        pointer = instance;
    }

    /**
     * Narrows logging to trouble, if the FMU has categories for that. Only for an FMU that logs a lot, because others,
     * PythonFMU's among them, file their errors under no category and would fall silent.
     */
    private void quieten() {
        quietened = true;
        List<String> wanted = new ArrayList<>(TROUBLE);
        wanted.retainAll(manifest.logCategories());
        if (wanted.contains("logStatusError")) {
            long[] names = new long[wanted.size()];
            for (int i = 0; i < names.length; i++) {
                names[i] = memory.copy(wanted.get(i));
            }
            Function narrow = function("SetDebugLogging", "wwww");
            check(narrow, narrow.call(pointer, 0, 0, 0));
            check(narrow, narrow.call(pointer, 1, names.length, memory.words(names)));
        }
    }

    /** The instance, for a call. Ask before touching {@link #memory}, which goes when the instance does. */
    long pointer() {
        if (pointer == 0) {
            requireOpen();
            throw new FmuException("the FMU has had a fatal error, and takes no more calls");
        }
        Witness.calling(witnessed);
        return pointer;
    }

    private void requireOpen() {
        if (closed) {
            throw new FmuException("the instance is closed");
        }
    }

    /** Calls a function that takes the instance alone. */
    void call(String name) {
        Function function = function(name, "w");
        check(function, function.call(pointer()));
    }

    /** Passes on warnings, and throws for anything worse. */
    void check(Function function, long result) {
        if ((int) result != OK || messages.arePending()) {
            report(function, (int) result);
        }
    }

    /** As {@link #check}, but false for Discard. */
    boolean accepts(Function function, long result) {
        if ((int) result == DISCARD) {
            messages.take();
            return false;
        }
        check(function, result);
        return true;
    }

    private void report(Function function, int status) {
        if (status == OK || status == WARNING) {
            messages.take().forEach(log::warning);
            if (messages.areMany() && !quietened) {
                quieten();
            }
            return;
        }
        failed |= status != DISCARD;
        if (status == FATAL) {
            binary.abandon();
        }
        String word = status > 0 && status < STATUSES.size() ? STATUSES.get(status) : "the status " + status;
        throw refusal(function.name() + " returned " + word, function.name() + ": ", status == DISCARD);
    }

    /** A message loses a prefix that only says again what the fact does. */
    private FmuException refusal(String fact, String prefix, boolean discard) {
        List<String> said = messages.take().stream()
                .map(message -> message.startsWith(prefix) ? message.substring(prefix.length()) : message)
                .toList();
        String remark = messages.lastRemark();
        String unexplained = fact + (remark.isEmpty() ? ", with no message" : "; its last message was: " + remark);
        return new FmuException(
                said.isEmpty() ? unexplained : String.join("; ", said) + " (" + fact + ")", null, discard);
    }

    /** Notes that initialisation is over, or that a restored state has undone an error. */
    void setRunning() {
        running = true;
        failed = false;
    }

    boolean isRunning() {
        return running;
    }

    /** Has something done just before the instance is terminated and freed. */
    void onClose(Runnable farewell) {
        farewells.add(farewell);
    }

    void disown() {
        pointer = 0;
    }

    void close() {
        if (closed) {
            return;
        }
        if (pointer != 0) {
            farewells.forEach(this::attempt);
            if (running && !failed) {
                attempt(() -> call("Terminate"));
            }
        }
        if (pointer != 0) {
            attempt(() -> function("FreeInstance", "w").call(pointer()));
            logger.close();
        }
        closed = true;
        pointer = 0;
        memory.close();
        binary.forget(this);
        if (manifest.description().isForeign()) {
            ProcessState.restoreDirectory();
        }
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (FmuException refusal) {
            log.warning(String.valueOf(refusal.getMessage()));
        }
    }
}
