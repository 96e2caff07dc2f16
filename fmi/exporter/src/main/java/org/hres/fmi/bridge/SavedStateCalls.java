package org.hres.fmi.bridge;

import org.hres.fmi.runtime.SavedStates;
import org.hres.fmi.runtime.Snapshot;
import org.teavm.interop.Address;
import org.teavm.interop.Export;

/** Saved states. The importer's state pointer holds a handle, so a stale or a foreign one is never followed. */
final class SavedStateCalls {
    private SavedStateCalls() {}

    /** Holds the table, since a class that C calls can have no initialiser. */
    private static final class All {
        static final Handles<Saved> STATES = new Handles<>("saved state");
    }

    private record Saved(Snapshot snapshot, Hosted owner) {}

    @Export(name = "hres_java_save")
    static void save(int handle, Address pointer) {
        Address state = stateAt(pointer);
        if (state == null) {
            pointer.putAddress(keep(handle, states(handle).save()));
        } else {
            states(handle).saveInto(snapshot(state));
        }
    }

    @Export(name = "hres_java_restore")
    static void restore(int handle, Address state) {
        states(handle).restore(snapshot(state));
    }

    @Export(name = "hres_java_free_saved")
    static void free(Address pointer) {
        if (pointer != null && pointer.getAddress() != null) {
            long state = pointer.getAddress().toLong();
            All.STATES.get(state).owner().savedStates.clear((int) state);
            All.STATES.remove((int) state);
            pointer.putAddress(Address.fromInt(0));
        }
    }

    @Export(name = "hres_java_serialized_size")
    static int serializedSize(int handle, Address state) {
        return states(handle).serialize(snapshot(state)).length;
    }

    @Export(name = "hres_java_serialize")
    static void serialize(int handle, Address state, Address target, long size) {
        byte[] bytes = states(handle).serialize(snapshot(state));
        if (HostMemory.length(target, size) < bytes.length) {
            throw new IllegalArgumentException("the state needs " + bytes.length + " bytes, not " + size);
        }
        HostMemory.write(bytes, target, bytes.length);
    }

    @Export(name = "hres_java_deserialize")
    static void deserialize(int handle, Address source, long size, Address pointer) {
        requirePointer(pointer);
        pointer.putAddress(keep(handle, states(handle).deserialize(HostMemory.bytes(source, size))));
    }

    static void freeAll(Hosted owner) {
        for (int state = owner.savedStates.nextSetBit(0); state >= 0; state = owner.savedStates.nextSetBit(state + 1)) {
            All.STATES.remove(state);
        }
    }

    private static Address keep(int handle, Snapshot snapshot) {
        Hosted owner = Hosted.get(handle);
        int state = All.STATES.add(new Saved(snapshot, owner));
        owner.savedStates.set(state);
        return Address.fromInt(state);
    }

    private static Address stateAt(Address pointer) {
        requirePointer(pointer);
        return pointer.getAddress();
    }

    private static void requirePointer(Address pointer) {
        if (pointer == null) {
            throw new IllegalArgumentException("the place for the saved state is a null pointer");
        }
    }

    private static Snapshot snapshot(Address state) {
        return All.STATES.get(state.toLong()).snapshot();
    }

    private static SavedStates states(int handle) {
        return Hosted.instance(handle).savedStates();
    }
}
