package org.hres.fmi.bridge;

import java.nio.charset.StandardCharsets;
import org.teavm.interop.Address;

/** Checked access to the importer's memory. */
final class HostMemory {
    /** More elements than any call has use for. A larger count is a negative or an uninitialised one. */
    private static final int LARGEST_COUNT = 1 << 24;

    private HostMemory() {}

    /** Checks an array argument, and gives its length. */
    static int length(Address array, long count) {
        if (count < 0 || count > LARGEST_COUNT || (count > 0 && array == null)) {
            throw badArray(count);
        }
        return (int) count;
    }

    /** Checks two arrays of one length, and gives it. */
    static int length(Address first, Address second, long count) {
        length(first, count);
        return length(second, count);
    }

    static int intAt(Address array, int index) {
        return array.add(index * Integer.BYTES).getInt();
    }

    static Address element(Address doubles, int index) {
        return doubles.add(index * Double.BYTES);
    }

    static int[] ints(Address array, long count) {
        int[] values = new int[length(array, count)];
        for (int i = 0; i < values.length; i++) {
            values[i] = intAt(array, i);
        }
        return values;
    }

    static void read(Address array, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = element(array, i).getDouble();
        }
    }

    static void write(double[] values, Address array, int count) {
        for (int i = 0; i < count; i++) {
            element(array, i).putDouble(values[i]);
        }
    }

    static byte[] bytes(Address array, long count) {
        byte[] bytes = new byte[length(array, count)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = array.add(i).getByte();
        }
        return bytes;
    }

    static void write(byte[] bytes, Address array, int count) {
        for (int i = 0; i < count; i++) {
            array.add(i).putByte(bytes[i]);
        }
    }

    /** Reads a C string in UTF-8. A null pointer gives an empty text. */
    static String text(Address string) {
        int length = 0;
        while (string != null && string.add(length).getByte() != 0) {
            length++;
        }
        return new String(bytes(string, length), StandardCharsets.UTF_8);
    }

    /** A text as a C string in UTF-8. */
    static byte[] terminated(String text) {
        return (text + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private static IllegalArgumentException badArray(long count) {
        return new IllegalArgumentException(
                count < 0 || count > LARGEST_COUNT
                        ? "an array cannot have " + count + " elements"
                        : "an array is a null pointer");
    }
}
