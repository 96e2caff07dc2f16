package org.hres.fmi.runtime;

import java.util.List;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;

/** Saves, restores and serialises the state of an instance. Allowed in every mode. */
public final class SavedStates {
    private final Instance instance;
    private final Model model;
    private final List<Variable<?>> declared;
    private final Variable<?>[] variables;
    private final boolean[] stored;
    private final Snapshot pristine;

    SavedStates(Instance instance) {
        this.instance = instance;
        model = instance.model;
        declared = model.component.declarations().variables();
        variables = declared.toArray(new Variable<?>[0]);
        stored = new boolean[variables.length];
        for (int i = 0; i < stored.length; i++) {
            // What is left out is worked out anew, so it does not matter whether it had been read before saving.
            Variable<?> variable = variables[i];
            boolean memory = !variable.isContinuous() && variable.causality() != Causality.CALCULATED_PARAMETER;
            stored[i] = memory || variable instanceof State || variable.causality() == Causality.INPUT;
        }
        pristine = save();
    }

    public Snapshot save() {
        Snapshot snapshot = new Snapshot(model.component.name(), variables.length);
        saveInto(snapshot);
        return snapshot;
    }

    /** Saves over an earlier snapshot, with no allocation. */
    public void saveInto(Snapshot snapshot) {
        requireOwn(snapshot);
        instance.restartIfNeeded();
        model.endPreview();
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] instanceof Text text) {
                snapshot.texts[i] = text.get();
            } else if (stored[i]) {
                snapshot.numbers[i] = variables[i].number();
            }
        }
        snapshot.mode = instance.mode;
        snapshot.eventPending = model.isEventPending();
        snapshot.time = instance.time();
        snapshot.stopTime = instance.stopTime;
        snapshot.tolerance = instance.tolerance;
    }

    /** Goes back to a snapshot, which stays as it is. */
    public void restore(Snapshot snapshot) {
        requireOwn(snapshot);
        instance.adoptMode(snapshot.mode);
        model.invalidate();
        for (int i = 0; i < variables.length; i++) {
            Variable<?> variable = variables[i];
            if (variable instanceof Text text) {
                if (!text.get().equals(snapshot.texts[i])) {
                    text.set(snapshot.texts[i]);
                    model.parametersChanged();
                }
            } else if (stored[i]) {
                if (variable.causality() == Causality.PARAMETER && variable.number() != snapshot.numbers[i]) {
                    model.parametersChanged();
                }
                variable.restore(snapshot.numbers[i]);
            }
        }
        model.memoriesChanged();
        // A step may have failed between two stages.
        model.component.declarations().setLaterStage(false);
        instance.prompts.followFlags();
        model.setEventPending(snapshot.eventPending);
        model.component.declarations().setTime(snapshot.time);
        instance.stopTime = snapshot.stopTime;
        instance.tolerance = snapshot.tolerance;
    }

    public byte[] serialize(Snapshot snapshot) {
        requireOwn(snapshot);
        return SnapshotFormat.write(snapshot, declared);
    }

    /** Reads what {@link #serialize} wrote, in this release or an earlier one; refuses all else. */
    public Snapshot deserialize(byte[] bytes) {
        Snapshot snapshot = new Snapshot(pristine.modelName, variables.length);
        System.arraycopy(pristine.numbers, 0, snapshot.numbers, 0, variables.length);
        System.arraycopy(pristine.texts, 0, snapshot.texts, 0, variables.length);
        SnapshotFormat.read(bytes, snapshot, declared, instance.index);
        return snapshot;
    }

    void reset() {
        restore(pristine);
        model.parametersChanged();
    }

    private void requireOwn(Snapshot snapshot) {
        if (!snapshot.modelName.equals(model.component.name())) {
            throw new IllegalArgumentException(
                    "the state is of a " + snapshot.modelName + ", not a " + model.component.name());
        }
    }
}
