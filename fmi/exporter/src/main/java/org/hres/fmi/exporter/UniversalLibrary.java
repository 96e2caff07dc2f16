package org.hres.fmi.exporter;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Joins macOS libraries for several processors into one file, as Apple's {@code lipo} does. */
final class UniversalLibrary {
    private static final int MAGIC = 0xCAFEBABE;
    /** Each part begins on a page of 16 KiB, which ARM needs. */
    private static final int PAGE_BITS = 14;

    private UniversalLibrary() {}

    static byte[] of(byte[]... parts) {
        int[] offsets = new int[parts.length];
        int end = 1;
        for (int i = 0; i < parts.length; i++) {
            offsets[i] = (((end - 1) >> PAGE_BITS) + 1) << PAGE_BITS;
            end = offsets[i] + parts[i].length;
        }
        ByteBuffer file = ByteBuffer.allocate(end).putInt(MAGIC).putInt(parts.length);
        for (int i = 0; i < parts.length; i++) {
            // A part names its processor's type and subtype after its own magic number.
            ByteBuffer header = ByteBuffer.wrap(parts[i]).order(ByteOrder.LITTLE_ENDIAN);
            file.putInt(header.getInt(4))
                    .putInt(header.getInt(8))
                    .putInt(offsets[i])
                    .putInt(parts[i].length)
                    .putInt(PAGE_BITS);
            file.put(offsets[i], parts[i]);
        }
        return file.array();
    }
}
