package org.hres.fmi.bridge;

import org.hres.fmi.runtime.Access;
import org.teavm.interop.Address;
import org.teavm.interop.Export;

/** Getting and setting whole arrays of variables. A width is the size of the C type, in bytes. */
final class VariableCalls {
    private VariableCalls() {}

    @Export(name = "hres_java_get_reals")
    static void getReals(int handle, Address references, long count, Address values) {
        Access access = access(handle);
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            int reference = HostMemory.intAt(references, i);
            double value = access.peek(reference);
            HostMemory.element(values, i).putDouble(Double.isNaN(value) ? access.getReal(reference) : value);
        }
    }

    @Export(name = "hres_java_set_reals")
    static void setReals(int handle, Address references, long count, Address values) {
        Access access = access(handle);
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            access.setReal(
                    HostMemory.intAt(references, i),
                    HostMemory.element(values, i).getDouble());
        }
    }

    /** Gets by {@link Access#peek}, which needs no frame, and gives 0 if that would not do for all. */
    @Export(name = "hres_java_peek_reals")
    static int peekReals(int handle, Address references, long count, Address values) {
        Access access = access(handle);
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            double value = access.peek(HostMemory.intAt(references, i));
            if (Double.isNaN(value)) {
                return 0;
            }
            HostMemory.element(values, i).putDouble(value);
        }
        return 1;
    }

    /** Likewise by {@link Access#poke}. Setting the same values once more, the long way, changes nothing. */
    @Export(name = "hres_java_poke_reals")
    static int pokeReals(int handle, Address references, long count, Address values) {
        Access access = access(handle);
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            if (!access.poke(
                    HostMemory.intAt(references, i),
                    HostMemory.element(values, i).getDouble())) {
                return 0;
            }
        }
        return 1;
    }

    @Export(name = "hres_java_get_integers")
    static void getIntegers(int handle, Address references, long count, Address values, int width) {
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            putWhole(values.add(i * width), width, access(handle).getInteger(HostMemory.intAt(references, i)));
        }
    }

    @Export(name = "hres_java_set_integers")
    static void setIntegers(int handle, Address references, long count, Address values, int width) {
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            access(handle).setInteger(HostMemory.intAt(references, i), whole(values.add(i * width), width));
        }
    }

    @Export(name = "hres_java_get_booleans")
    static void getBooleans(int handle, Address references, long count, Address values, int width) {
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            putWhole(values.add(i * width), width, access(handle).getBoolean(HostMemory.intAt(references, i)) ? 1 : 0);
        }
    }

    @Export(name = "hres_java_set_booleans")
    static void setBooleans(int handle, Address references, long count, Address values, int width) {
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            access(handle).setBoolean(HostMemory.intAt(references, i), whole(values.add(i * width), width) != 0);
        }
    }

    /** The room that {@link #getStrings} needs, in bytes. */
    @Export(name = "hres_java_strings_size")
    static long stringsSize(int handle, Address references, long count) {
        long size = 0;
        for (int reference : HostMemory.ints(references, count)) {
            size += HostMemory.terminated(access(handle).getString(reference)).length;
        }
        return size;
    }

    /** Writes the texts one after another into a store that C owns, and points each value at its text. */
    @Export(name = "hres_java_get_strings")
    static void getStrings(int handle, Address references, long count, Address values, Address store) {
        int length = HostMemory.length(references, values, count);
        Address next = store;
        for (int i = 0; i < length; i++) {
            byte[] bytes = HostMemory.terminated(access(handle).getString(HostMemory.intAt(references, i)));
            HostMemory.write(bytes, next, bytes.length);
            values.add(i * Address.sizeOf()).putAddress(next);
            next = next.add(bytes.length);
        }
    }

    @Export(name = "hres_java_set_strings")
    static void setStrings(int handle, Address references, long count, Address values) {
        int length = HostMemory.length(references, values, count);
        for (int i = 0; i < length; i++) {
            Address string = values.add(i * Address.sizeOf()).getAddress();
            if (string == null) {
                throw new IllegalArgumentException("a string is a null pointer");
            }
            access(handle).setString(HostMemory.intAt(references, i), HostMemory.text(string));
        }
    }

    @Export(name = "hres_java_directional_derivative")
    static void directionalDerivative(
            int handle,
            Address unknowns,
            long unknownCount,
            Address knowns,
            long knownCount,
            Address seed,
            Address result) {
        double[] direction = new double[HostMemory.length(seed, knownCount)];
        double[] change = new double[HostMemory.length(result, unknownCount)];
        HostMemory.read(seed, direction, direction.length);
        access(handle)
                .directionalDerivative(
                        HostMemory.ints(unknowns, unknownCount),
                        HostMemory.ints(knowns, knownCount),
                        direction,
                        change);
        HostMemory.write(change, result, change.length);
    }

    private static Access access(int handle) {
        return Hosted.instance(handle).access();
    }

    private static long whole(Address value, int width) {
        return switch (width) {
            case Byte.BYTES -> value.getByte();
            case Integer.BYTES -> value.getInt();
            default -> value.getLong();
        };
    }

    private static void putWhole(Address value, int width, int number) {
        switch (width) {
            case Byte.BYTES -> value.putByte((byte) number);
            case Integer.BYTES -> value.putInt(number);
            default -> value.putLong(number);
        }
    }
}
