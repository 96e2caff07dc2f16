package org.hres.report.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The arrays of a page, each stored once however many plots share it: a letter for the width, then little-endian
 * numbers in Base64. That is smaller than decimal text, and far quicker to write.
 */
final class Data {
    private final IdentityHashMap<double[], Integer> singles = new IdentityHashMap<>();
    private final IdentityHashMap<double[], Integer> doubles = new IdentityHashMap<>();
    private final List<String> encoded = new ArrayList<>();

    /** A map in the order given, from keys and values in turn. {@code Map.of} would change order from run to run. */
    static Map<String, Object> of(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** The number of an array kept to seven digits, which is more than a screen shows. */
    int approximate(double[] values) {
        return singles.computeIfAbsent(values, unused -> {
            int length = isConstant(values) ? 1 : values.length;
            ByteBuffer bytes = ByteBuffer.allocate(length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < length; i++) {
                bytes.putInt(Float.floatToIntBits((float) values[i]));
            }
            return add('f', bytes);
        });
    }

    /** The number of an array kept to the bit, as times must be. */
    int exact(double[] values) {
        return doubles.computeIfAbsent(values, unused -> {
            ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(values);
            return add('d', bytes);
        });
    }

    List<String> encoded() {
        return encoded;
    }

    @SuppressWarnings("ByteBufferBackingArray") // the callers allocate it whole
    private int add(char width, ByteBuffer bytes) {
        encoded.add(width + Base64.getEncoder().encodeToString(bytes.array()));
        return encoded.size() - 1;
    }

    private static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return values.length > 0;
    }
}
