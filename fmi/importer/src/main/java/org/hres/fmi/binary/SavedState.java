package org.hres.fmi.binary;

import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.importer.FmuException;
import org.jspecify.annotations.Nullable;

/** The one state that an instance keeps for going back, and its states as bytes. */
final class SavedState {
    private final Session session;
    private final String state;
    private final long kept;
    private @Nullable Function get;
    private @Nullable Function set;
    private boolean exists;
    private boolean keptWhileRunning;

    SavedState(Session session) {
        this.session = session;
        state = session.manifest.isFmi2() ? "FMUstate" : "FMUState";
        kept = session.memory.allocate(Memory.WORD);
        session.onClose(() -> free(kept));
    }

    boolean exists() {
        return exists;
    }

    void save() {
        capture(kept);
        exists = true;
        keptWhileRunning = session.isRunning();
    }

    void restore() {
        if (!exists) {
            throw new FmuException("no state has been saved");
        }
        apply(kept);
        if (keptWhileRunning) {
            session.setRunning();
        }
    }

    byte[] serializePresent() {
        requireSerializable();
        try (Memory memory = new Memory()) {
            long slot = memory.allocate(Memory.WORD);
            capture(slot);
            try {
                long sizeSlot = memory.allocate(Memory.WORD);
                Function measure = session.function("Serialized" + state + "Size", "www");
                session.check(measure, measure.call(session.pointer(), Memory.RAW.getLong(slot), sizeSlot));
                long size = Memory.RAW.getLong(sizeSlot);
                long bytes = memory.allocate(size);
                Function write = session.function("Serialize" + state, "wwww");
                session.check(write, write.call(session.pointer(), Memory.RAW.getLong(slot), bytes, size));
                return Memory.bytes(bytes, size);
            } finally {
                free(slot);
            }
        }
    }

    void deserialize(byte[] bytes) {
        requireSerializable();
        try (Memory memory = new Memory()) {
            long slot = memory.allocate(Memory.WORD);
            Function read =
                    session.function((session.manifest.isFmi2() ? "DeSerialize" : "Deserialize") + state, "wwww");
            session.check(read, read.call(session.pointer(), memory.copy(bytes), bytes.length, slot));
            try {
                apply(slot);
            } finally {
                free(slot);
            }
        }
    }

    private void requireSerializable() {
        if (!session.manifest.description().capabilities().canSerializeState()) {
            throw new FmuException("the FMU cannot serialise its state");
        }
    }

    /** A slot that holds a state already is reused by the FMU. */
    private void capture(long slot) {
        if (get == null) {
            if (!session.manifest.description().capabilities().canSaveState()) {
                throw new FmuException("the FMU cannot save its state");
            }
            get = session.function("Get" + state, "ww");
        }
        session.check(get, get.call(session.pointer(), slot));
    }

    private void apply(long slot) {
        if (set == null) {
            set = session.function("Set" + state, "ww");
        }
        session.check(set, set.call(session.pointer(), Memory.RAW.getLong(slot)));
    }

    private void free(long slot) {
        if (Memory.RAW.getLong(slot) != 0) {
            Function free = session.function("Free" + state, "ww");
            session.check(free, free.call(session.pointer(), slot));
        }
    }
}
