package org.hres.fmi.runtime;

import java.util.List;
import org.hres.fmi.component.Variable;
import org.jspecify.annotations.Nullable;

/** Finds variables by value reference, in an open-addressed table, since a map would box every key. */
final class VariableIndex {
    private final int[] references;
    private final @Nullable Variable<?>[] variables;
    private final int mask;

    VariableIndex(List<Variable<?>> declared) {
        int size = Integer.highestOneBit(4 * declared.size() + 2);
        references = new int[size];
        variables = new Variable<?>[size];
        mask = size - 1;
        for (Variable<?> variable : declared) {
            int reference = variable.valueReference();
            int slot = slot(reference);
            if (reference == Instance.TIME_REFERENCE || variables[slot] != null) {
                throw new IllegalStateException(variable.name() + " has another variable's value reference; rename it");
            }
            references[slot] = reference;
            variables[slot] = variable;
        }
    }

    @Nullable
    Variable<?> find(int reference) {
        return variables[slot(reference)];
    }

    Variable<?> get(int reference) {
        Variable<?> variable = find(reference);
        if (variable == null) {
            throw new IllegalArgumentException(
                    reference == Instance.TIME_REFERENCE
                            ? "time can only be read, and as a real"
                            : "no variable has the value reference " + (reference & 0xFFFFFFFFL));
        }
        return variable;
    }

    private int slot(int reference) {
        int slot = (reference ^ (reference >>> 15)) & mask;
        while (references[slot] != reference && references[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
