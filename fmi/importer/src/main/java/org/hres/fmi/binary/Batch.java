package org.hres.fmi.binary;

import static org.hres.fmi.ffi.Memory.RAW;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.Simulator.Channel;

/** Those variables of a channel that have one C type, and so take one call. */
final class Batch implements Channel {
    private final Session session;
    private final ArrayValues arrayValues;
    private final Scalar type;
    private final boolean doubles;
    private final Function get;
    private final Function set;
    private final List<ModelVariable> variables;

    /** For each variable, its place in the caller's array and its address in the buffer. */
    private final int[] places;

    private final long[] addresses;
    private final Span[] arrays;
    private final long references;
    private final int referenceCount;
    private final long buffer;
    private final long valueCount;

    /** Where a whole array lies in the buffer, in bytes. */
    private static final class Span {
        final int valueReference;
        final long start;
        final long length;
        long copy;

        Span(int valueReference, long start, long length) {
            this.valueReference = valueReference;
            this.start = start;
            this.length = length;
        }
    }

    private Batch(Session session, ArrayValues arrayValues, Scalar type, List<ModelVariable> all, List<Integer> mine) {
        this.session = session;
        this.arrayValues = arrayValues;
        this.type = type;
        doubles = type.isDouble();
        // FMI 2 has no fifth argument, and in every 64-bit calling convention a callee ignores a surplus one.
        get = session.function("Get" + type.word, "wwwww");
        set = session.function("Set" + type.word, "wwwww");
        variables = List.copyOf(all);
        places = new int[mine.size()];
        addresses = new long[places.length];
        references = session.memory.allocate((long) places.length * Integer.BYTES);
        Map<Integer, Long> starts = new HashMap<>();
        List<Span> spans = new ArrayList<>();
        long size = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = mine.get(i);
            ModelVariable variable = all.get(places[i]);
            int reference = variable.valueReference();
            Long start = starts.get(reference);
            if (start == null) {
                start = size;
                RAW.putInt(references + (long) starts.size() * Integer.BYTES, reference);
                starts.put(reference, start);
                List<ModelVariable> elements = session.manifest.arrays().get(reference);
                size += (long) type.bytes * (elements == null ? 1 : elements.size());
                if (elements != null) {
                    spans.add(new Span(reference, start, size - start));
                }
            }
            addresses[i] = start + (long) variable.element() * type.bytes;
        }
        arrays = spans.toArray(new Span[0]);
        referenceCount = starts.size();
        valueCount = size / type.bytes;
        buffer = session.memory.allocate(size);
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] += buffer;
        }
    }

    static Channel channel(Session session, ArrayValues arrayValues, List<ModelVariable> variables) {
        Map<Scalar, List<Integer>> byType = new EnumMap<>(Scalar.class);
        for (int i = 0; i < variables.size(); i++) {
            Scalar type = Scalar.of(variables.get(i), session.manifest.isFmi2());
            byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(i);
        }
        List<Batch> batches = new ArrayList<>();
        for (Map.Entry<Scalar, List<Integer>> group : byType.entrySet()) {
            batches.add(new Batch(session, arrayValues, group.getKey(), variables, group.getValue()));
        }
        return batches.size() == 1 ? batches.get(0) : new Mixed(batches.toArray(new Batch[0]));
    }

    @Override
    public void read(double[] values, int offset) {
        session.check(get, get.call(session.pointer(), references, referenceCount, buffer, valueCount));
        for (int i = 0; i < places.length; i++) {
            values[offset + places[i]] = doubles ? RAW.getDouble(addresses[i]) : type.get(addresses[i]);
        }
    }

    @Override
    public void write(double[] values, int offset) {
        long instance = session.pointer();
        for (Span array : arrays) {
            if (array.copy == 0) {
                array.copy = arrayValues.of(array.valueReference);
            }
            RAW.copyMemory(array.copy, buffer + array.start, array.length);
        }
        for (int i = 0; i < places.length; i++) {
            double value = values[offset + places[i]];
            if (doubles) {
                RAW.putDouble(addresses[i], value);
            } else if (type.holds(value)) {
                type.put(addresses[i], value);
            } else {
                throw new FmuException(
                        variables.get(places[i]).name() + " is of type " + type.word + ", and cannot be " + value);
            }
        }
        session.check(set, set.call(instance, references, referenceCount, buffer, valueCount));
        for (Span array : arrays) {
            RAW.copyMemory(buffer + array.start, array.copy, array.length);
        }
    }

    private static final class Mixed implements Channel {
        private final Batch[] batches;

        Mixed(Batch[] batches) {
            this.batches = batches;
        }

        @Override
        public void read(double[] values, int offset) {
            for (Batch batch : batches) {
                batch.read(values, offset);
            }
        }

        @Override
        public void write(double[] values, int offset) {
            for (Batch batch : batches) {
                batch.write(values, offset);
            }
        }
    }
}
