package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;
import static org.hres.fmi.ffi.Memory.WORD;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;

/** Reads and writes a String variable, or a Binary one as hexadecimal text. */
final class TextAccess {
    private final Session session;
    private final ModelVariable variable;
    private final boolean binary;
    private final int length;

    TextAccess(Session session, ModelVariable variable) {
        if (variable.type().isNumeric()) {
            throw new FmuException(variable.name() + " is a number, not text");
        }
        this.session = session;
        this.variable = variable;
        binary = variable.type() == ModelVariable.Type.BINARY;
        length = session.manifest
                .arrays()
                .getOrDefault(variable.valueReference(), List.of(variable))
                .size();
    }

    String read() {
        byte[] value = readAll()[variable.element()];
        return binary ? HexFormat.of().formatHex(value) : new String(value, StandardCharsets.UTF_8);
    }

    void write(String text) {
        byte[][] values = length == 1 ? new byte[1][] : readAll();
        try {
            values[variable.element()] = binary ? HexFormat.of().parseHex(text) : text.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException failure) {
            throw new FmuException(variable.name() + " is binary, and takes pairs of hexadecimal digits", failure);
        }
        try (Memory memory = new Memory()) {
            long sizes = memory.allocate(length * WORD);
            long pointers = memory.allocate(length * WORD);
            for (int i = 0; i < length; i++) {
                RAW.putLong(sizes + i * WORD, values[i].length);
                RAW.putLong(pointers + i * WORD, memory.copy(values[i]));
            }
            call("Set", memory, sizes, pointers);
        }
    }

    private byte[][] readAll() {
        try (Memory memory = new Memory()) {
            long sizes = memory.allocate(length * WORD);
            long pointers = memory.allocate(length * WORD);
            call("Get", memory, sizes, pointers);
            byte[][] values = new byte[length][];
            for (int i = 0; i < length; i++) {
                long address = RAW.getLong(pointers + i * WORD);
                long size = binary || address == 0 ? RAW.getLong(sizes + i * WORD) : RAW.getStringLength(address);
                values[i] = Memory.bytes(address, address == 0 ? 0 : size);
            }
            return values;
        }
    }

    private void call(String verb, Memory memory, long sizes, long pointers) {
        long reference = memory.allocate(Integer.BYTES);
        RAW.putInt(reference, variable.valueReference());
        Function function = session.function(verb + (binary ? "Binary" : "String"), binary ? "wwwwww" : "wwwww");
        long status = binary
                ? function.prepare(memory, session.pointer(), reference, 1, sizes, pointers, length)
                        .run()
                : function.call(session.pointer(), reference, 1, pointers, length);
        session.check(function, status);
    }
}
