package org.hres.fmi.binary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hres.fmi.archive.Element;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.Memory;
import org.hres.fmi.importer.ModelVariable;

/**
 * The present values of the arrays that have been written to. FMI 3 sets an array only as a whole, and forbids reading
 * it back between a set and the next step, so the elements that a channel leaves alone come from here.
 */
final class ArrayValues {
    private final Session session;
    private final Map<Integer, Copy> copies = new HashMap<>();

    ArrayValues(Session session) {
        this.session = session;
    }

    /** The address of an array's values, which its writers keep up to date. */
    long of(int valueReference) {
        Copy copy = copies.get(valueReference);
        if (copy == null) {
            copy = new Copy(valueReference);
            copies.put(valueReference, copy);
        }
        return copy.values;
    }

    /** Asks the FMU again, after it has taken up another state. */
    void refresh() {
        if (!copies.isEmpty()) {
            copies.values().forEach(Copy::fetch);
        }
    }

    private final class Copy {
        private final Function get;
        private final long reference;
        private final long values;
        private final int length;

        Copy(int valueReference) {
            List<ModelVariable> elements =
                    Objects.requireNonNull(session.manifest.arrays().get(valueReference));
            Scalar type = Scalar.of(elements.get(0), false);
            get = session.function("Get" + type.word, "wwwww");
            length = elements.size();
            reference = session.memory.allocate(Integer.BYTES);
            Memory.RAW.putInt(reference, valueReference);
            values = session.memory.allocate((long) length * type.bytes);
            if (elements.get(0).start() == null) {
                fetch();
                return;
            }
            for (ModelVariable element : elements) {
                double start = Element.parseNumber(Objects.requireNonNull(element.start()));
                type.put(values + (long) element.element() * type.bytes, start);
            }
        }

        void fetch() {
            session.check(get, get.call(session.pointer(), reference, 1, values, length));
        }
    }
}
