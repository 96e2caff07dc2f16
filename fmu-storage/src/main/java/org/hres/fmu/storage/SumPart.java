package org.hres.fmu.storage;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Unit;
import org.hres.models.storage.Sum;

/** A state with the rounding error that Co-Simulation carries from step to step, which saved state must include. */
final class SumPart extends Part {
    final State state;
    private final Real remainder;

    SumPart(Part owner, String name, Unit unit, String description) {
        super(owner);
        state = state(name, unit, description);
        remainder = memory(name + "Remainder", unit).describe("What rounding has left out of " + name);
    }

    SumPart asOutput() {
        state.asOutput().dependsOn(state);
        return this;
    }

    void load(Sum sum) {
        sum.value = state.get();
        sum.remainder = remainder.get();
    }

    void keep(Sum sum) {
        state.set(sum.value);
        remainder.set(sum.remainder);
    }
}
