package org.hres.fmi.ffi;

import com.kenai.jffi.MemoryIO;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Blocks of C memory that are freed together. */
public final class Memory implements AutoCloseable {
    /** Reads and writes at an address, unchecked. */
    public static final MemoryIO RAW = Host.memory();

    /** The size in bytes of a pointer, a {@code size_t} and a double. */
    public static final long WORD = 8;

    private final List<Long> blocks = new ArrayList<>();

    /** The address of a new block of zeros. */
    public long allocate(long bytes) {
        long address = RAW.allocateMemory(Math.max(bytes, WORD), true);
        if (address == 0) {
            throw new OutOfMemoryError("no room for " + bytes + " bytes of native memory");
        }
        blocks.add(address);
        return address;
    }

    /** The address of a copy of the bytes, with a wide zero after them. */
    public long copy(byte[] bytes) {
        long address = allocate(bytes.length + WORD);
        RAW.putByteArray(address, bytes, 0, bytes.length);
        return address;
    }

    /** The address of the text as a C string in UTF-8. */
    public long copy(String text) {
        return copy(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The address of an array of pointers or sizes. */
    public long words(long... values) {
        long address = allocate(values.length * WORD);
        RAW.putLongArray(address, values, 0, values.length);
        return address;
    }

    /** The C string at an address; empty for NULL. */
    public static String text(long address) {
        return address == 0 ? "" : new String(RAW.getZeroTerminatedByteArray(address), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(long address, long length) {
        byte[] bytes = new byte[Math.toIntExact(length)];
        if (length > 0) {
            RAW.getByteArray(address, bytes, 0, bytes.length);
        }
        return bytes;
    }

    @Override
    public void close() {
        for (long address : blocks) {
            RAW.freeMemory(address);
        }
        blocks.clear();
    }
}
