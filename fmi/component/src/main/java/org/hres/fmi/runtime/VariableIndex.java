package org.hres.fmi.runtime;

import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** Finds variables by value reference, in a hash table of its own, since a map would box every key. */
final class VariableIndex {
    private final @Nullable Slot[] buckets;
    final List<Slot> inputs = new ArrayList<>();

    VariableIndex(List<Variable<?>> declared) {
        buckets = new Slot[Integer.highestOneBit(4 * declared.size() + 2)];
        // Inputs and outputs go in last, and so are found first.
        for (int pass = 0; pass < 2; pass++) {
            for (Variable<?> variable : declared) {
                boolean isPort = variable.causality() == Causality.INPUT || variable.causality() == Causality.OUTPUT;
                if (isPort == (pass == 1)) {
                    add(variable);
                }
            }
        }
    }

    @Nullable
    Slot find(int reference) {
        Slot slot = buckets[bucket(reference)];
        while (slot != null && slot.reference != reference) {
            slot = slot.next;
        }
        return slot;
    }

    Slot slot(int reference) {
        Slot slot = find(reference);
        if (slot == null) {
            throw unknown(reference);
        }
        return slot;
    }

    Variable<?> get(int reference) {
        return slot(reference).variable;
    }

    private void add(Variable<?> variable) {
        int reference = variable.valueReference();
        if (reference == Instance.TIME_REFERENCE || find(reference) != null) {
            throw new IllegalStateException(variable.name() + " has another variable's value reference; rename it");
        }
        Slot slot = new Slot(variable, buckets[bucket(reference)]);
        buckets[bucket(reference)] = slot;
        if (variable.causality() == Causality.INPUT) {
            inputs.add(slot);
        }
    }

    private int bucket(int reference) {
        return (reference ^ (reference >>> 15)) & (buckets.length - 1);
    }

    private static IllegalArgumentException unknown(int reference) {
        return new IllegalArgumentException(
                reference == Instance.TIME_REFERENCE
                        ? "time can only be read, and as a real"
                        : "no variable has the value reference " + (reference & 0xFFFFFFFFL));
    }
}
