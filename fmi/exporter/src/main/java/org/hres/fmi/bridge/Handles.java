package org.hres.fmi.bridge;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers from 1 that stand for objects in C, where the collector cannot see a pointer, and a wrong one cannot be told.
 *
 * @param <T> the kind of object
 */
final class Handles<T> {
    private final String kind;
    private @Nullable Object[] slots = new Object[16];
    private int firstFree = 1;

    Handles(String kind) {
        this.kind = kind;
    }

    int add(T object) {
        while (firstFree < slots.length && slots[firstFree] != null) {
            firstFree++;
        }
        if (firstFree == slots.length) {
            slots = Arrays.copyOf(slots, 2 * slots.length);
        }
        slots[firstFree] = object;
        return firstFree;
    }

    @SuppressWarnings("unchecked") // only add() fills a slot
    T get(long handle) {
        Object object = handle > 0 && handle < slots.length ? slots[(int) handle] : null;
        if (object == null) {
            throw unknown();
        }
        return (T) object;
    }

    void remove(int handle) {
        slots[handle] = null;
        firstFree = Math.min(firstFree, handle);
    }

    private IllegalArgumentException unknown() {
        return new IllegalArgumentException("the " + kind + " is null, has been freed, or is not from this FMU");
    }
}
