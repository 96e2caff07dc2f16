package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;

import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;

/** The C types that numbers cross the interface as. */
enum Scalar {
    REAL("Real", 8),
    INTEGER("Integer", 4),
    INTEGER_BOOLEAN("Boolean", 4),
    FLOAT32("Float32", 4),
    FLOAT64("Float64", 8),
    INT8("Int8", 1),
    UINT8("UInt8", 1),
    INT16("Int16", 2),
    UINT16("UInt16", 2),
    INT32("Int32", 4),
    UINT32("UInt32", 4),
    INT64("Int64", 8),
    UINT64("UInt64", 8),
    BOOLEAN("Boolean", 1);

    /** What follows "Get" and "Set" in the functions' names. */
    final String word;

    final int bytes;

    Scalar(String word, int bytes) {
        this.word = word;
        this.bytes = bytes;
    }

    static Scalar of(ModelVariable variable, boolean fmi2) {
        return switch (variable.type()) {
            case STRING, BINARY -> throw new FmuException(variable.name() + " is text, not a number");
            case FLOAT64 -> fmi2 ? REAL : FLOAT64;
            case INT32 -> fmi2 ? INTEGER : INT32;
            case ENUMERATION -> fmi2 ? INTEGER : INT64;
            case BOOLEAN -> fmi2 ? INTEGER_BOOLEAN : BOOLEAN;
            default -> valueOf(variable.type().name());
        };
    }

    boolean isDouble() {
        return this == REAL || this == FLOAT64;
    }

    double get(long address) {
        return switch (this) {
            case REAL, FLOAT64 -> RAW.getDouble(address);
            case FLOAT32 -> RAW.getFloat(address);
            case INT8 -> RAW.getByte(address);
            case UINT8 -> Byte.toUnsignedInt(RAW.getByte(address));
            case INT16 -> RAW.getShort(address);
            case UINT16 -> Short.toUnsignedInt(RAW.getShort(address));
            case INTEGER, INT32 -> RAW.getInt(address);
            case UINT32 -> (double) Integer.toUnsignedLong(RAW.getInt(address));
            case INT64 -> (double) RAW.getLong(address);
            case UINT64 -> (RAW.getLong(address) >>> 32) * 0x1p32 + (RAW.getLong(address) & 0xFFFF_FFFFL);
            case INTEGER_BOOLEAN -> RAW.getInt(address) == 0 ? 0 : 1;
            case BOOLEAN -> RAW.getByte(address) == 0 ? 0 : 1;
        };
    }

    /** Whether {@link #put} keeps the value, up to a float's rounding. */
    boolean holds(double value) {
        double range = Math.scalb(1.0, Byte.SIZE * bytes);
        // The largest 64-bit integers round up to a power of two as doubles.
        double slack = bytes == Long.BYTES ? 0 : 1;
        return switch (this) {
            case REAL, FLOAT32, FLOAT64 -> true;
            case INTEGER_BOOLEAN, BOOLEAN -> value == 0 || value == 1;
            case UINT8, UINT16, UINT32, UINT64 -> value == Math.rint(value) && value >= 0 && value <= range - slack;
            default -> value == Math.rint(value) && value >= -range / 2 && value <= range / 2 - slack;
        };
    }

    void put(long address, double value) {
        switch (this) {
            case REAL, FLOAT64 -> RAW.putDouble(address, value);
            case FLOAT32 -> RAW.putFloat(address, (float) value);
            case INT8, UINT8, BOOLEAN -> RAW.putByte(address, (byte) (long) value);
            case INT16, UINT16 -> RAW.putShort(address, (short) (long) value);
            case INTEGER, INTEGER_BOOLEAN, INT32, UINT32 -> RAW.putInt(address, (int) (long) value);
            case INT64 -> RAW.putLong(address, (long) value);
            case UINT64 ->
                RAW.putLong(address, value < 0x1p63 ? (long) value : (long) (value - 0x1p63) + Long.MIN_VALUE);
        }
    }
}
