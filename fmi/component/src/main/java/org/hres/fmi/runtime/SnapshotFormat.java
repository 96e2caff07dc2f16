package org.hres.fmi.runtime;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;

/**
 * Saved state as bytes, the same on every platform. Big-endian: "HRES", the format version, the model's name, mode,
 * pending event, time, stop time and tolerance; then a count and, for each variable, its value reference and a number
 * or a text; then an FNV-1a checksum. Values go by reference, so a later release, with more variables, reads them.
 */
@SuppressWarnings("EnumOrdinal") // the order of the modes is part of the format
final class SnapshotFormat {
    private static final int MAGIC = 0x48524553;
    private static final int VERSION = 1;
    private static final int CHECKSUM_SIZE = Long.BYTES;
    private static final int HEADER_SIZE = 3 * Integer.BYTES + 2 + 3 * Double.BYTES;

    private SnapshotFormat() {}

    static byte[] write(Snapshot snapshot, List<Variable<?>> variables) {
        int size = HEADER_SIZE + textSize(snapshot.modelName) + CHECKSUM_SIZE;
        for (int i = 0; i < variables.size(); i++) {
            size += Integer.BYTES + (variables.get(i) instanceof Text ? textSize(snapshot.texts[i]) : Double.BYTES);
        }
        byte[] bytes = new byte[size];
        ByteBuffer out = ByteBuffer.wrap(bytes);
        out.putInt(MAGIC).putInt(VERSION);
        putText(out, snapshot.modelName);
        out.put((byte) snapshot.mode.ordinal()).put((byte) (snapshot.eventPending ? 1 : 0));
        out.putDouble(snapshot.time).putDouble(snapshot.stopTime).putDouble(snapshot.tolerance);
        out.putInt(variables.size());
        for (int i = 0; i < variables.size(); i++) {
            Variable<?> variable = variables.get(i);
            out.putInt(variable.valueReference());
            if (variable instanceof Text) {
                putText(out, snapshot.texts[i]);
            } else {
                out.putDouble(snapshot.numbers[i]);
            }
        }
        out.putLong(checksum(bytes));
        return bytes;
    }

    /** Reads over a snapshot of the start values, which variables that the bytes lack keep. */
    static void read(byte[] bytes, Snapshot snapshot, List<Variable<?>> variables, VariableIndex index) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_SIZE + CHECKSUM_SIZE || in.getInt() != MAGIC) {
            throw new IllegalArgumentException("the bytes are not a state that an HRES FMU serialised");
        }
        int version = in.getInt();
        if (version != VERSION) {
            throw new IllegalArgumentException("the state has format " + version + "; this FMU reads " + VERSION);
        }
        // In a buffer of its own, since TeaVM's getLong(index) moves the position.
        if (ByteBuffer.wrap(bytes).getLong(bytes.length - CHECKSUM_SIZE) != checksum(bytes)) {
            throw damaged();
        }
        try {
            readHeader(in, snapshot);
            for (int count = in.getInt(); count > 0; count--) {
                readValue(in, snapshot, variables, index);
            }
        } catch (BufferUnderflowException cut) {
            throw damaged();
        }
    }

    private static void readHeader(ByteBuffer in, Snapshot snapshot) {
        String modelName = getText(in);
        if (!modelName.equals(snapshot.modelName)) {
            throw new IllegalArgumentException("the state is of a " + modelName + ", not a " + snapshot.modelName);
        }
        int mode = in.get();
        if (mode < 0 || mode >= Mode.values().length) {
            throw damaged();
        }
        snapshot.mode = Mode.values()[mode];
        snapshot.eventPending = in.get() != 0;
        snapshot.time = in.getDouble();
        snapshot.stopTime = in.getDouble();
        snapshot.tolerance = in.getDouble();
    }

    private static void readValue(ByteBuffer in, Snapshot snapshot, List<Variable<?>> variables, VariableIndex index) {
        Slot slot = index.find(in.getInt());
        if (slot == null) {
            throw new IllegalArgumentException("the state has variables that this FMU lacks; it is of a later release");
        }
        Variable<?> variable = slot.variable;
        int place = variables.indexOf(variable);
        if (variable instanceof Text) {
            snapshot.texts[place] = getText(in);
            return;
        }
        snapshot.numbers[place] = in.getDouble();
        if (variable instanceof Choice || variable.causality() == Causality.PARAMETER) {
            variable.check(snapshot.numbers[place]);
        }
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("the serialised state is cut short or damaged");
    }

    private static int textSize(String text) {
        return Integer.BYTES + text.getBytes(StandardCharsets.UTF_8).length;
    }

    private static void putText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    private static String getText(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw damaged();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static long checksum(byte[] bytes) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < bytes.length - CHECKSUM_SIZE; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * 0x100000001b3L;
        }
        return hash;
    }
}
