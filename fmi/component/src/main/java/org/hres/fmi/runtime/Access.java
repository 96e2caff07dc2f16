package org.hres.fmi.runtime;

import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.jspecify.annotations.Nullable;

/** Gets and sets an instance's variables by value reference. A get reflects every set before it. */
public final class Access {
    private final Instance instance;
    private final Model model;
    private final VariableIndex index;

    private @Nullable Slot latest;

    Access(Instance instance) {
        this.instance = instance;
        model = instance.model;
        index = instance.index;
    }

    /**
     * The short way for most reads of a run: a real, between steps, while no event is due. It allocates nothing.
     *
     * @return NaN if the read needs {@link #getReal}
     */
    public double peek(int reference) {
        Slot slot = next(reference);
        if (slot == null || slot.real == null || instance.mode != Mode.STEP) {
            return Double.NaN;
        }
        if (!model.knows(slot.needs)) {
            if ((slot.needs & (Model.DETAILS | Model.LOCALS)) != 0 || !model.isAtRest()) {
                return Double.NaN;
            }
            if ((slot.needs & Model.OUTPUTS) != 0) {
                model.evaluateOutputs();
            }
        }
        return slot.real.get();
    }

    /**
     * The short way for most writes of a run: a real input, between steps, that is within its range.
     *
     * @return false, with nothing changed, if the write needs {@link #setReal}
     */
    public boolean poke(int reference, double value) {
        Slot slot = next(reference);
        if (slot == null || instance.mode != Mode.STEP || !(value >= slot.lowest && value <= slot.highest)) {
            return false;
        }
        Real input = slot.real;
        if (input != null && input.get() != value) {
            model.inputChanges(slot.movesMargins);
            input.set(value);
        }
        return true;
    }

    /** Any numeric output can be read so, since CasADi takes them all for reals. */
    public double getReal(int reference) {
        if (reference == Instance.TIME_REFERENCE) {
            return instance.time();
        }
        Slot slot = index.slot(reference);
        return slot.real != null || isNumericOutput(slot.variable)
                ? get(slot)
                : instance.prompts.level(levelled(reference));
    }

    public void setReal(int reference, double value) {
        if (index.get(reference) instanceof Real real) {
            set(real, value);
        } else {
            instance.prompts.setLevel(levelled(reference), value);
        }
    }

    /** Gets an integer, or an enumeration item's number. */
    public int getInteger(int reference) {
        return (int) get(integer(reference));
    }

    public void setInteger(int reference, long value) {
        set(integer(reference), (double) value);
    }

    public boolean getBoolean(int reference) {
        return get(flag(reference)) != 0;
    }

    public void setBoolean(int reference, boolean value) {
        set(flag(reference), value ? 1 : 0);
    }

    public String getString(int reference) {
        return text(reference).get();
    }

    public void setString(int reference, String value) {
        Text text = text(reference);
        if (!text.get().equals(value)) {
            requireSettable(text);
            prepareChange(text);
            text.set(value);
        }
    }

    /** Gets a numeric variable of this instance's component, whatever its type. */
    public double get(Variable<?> variable) {
        return get(index.slot(variable.valueReference()));
    }

    private double get(Slot slot) {
        Variable<?> variable = slot.variable;
        if (slot.needs != 0 && instance.mode != Mode.FAILED) {
            prepareRead();
            model.equations();
            model.evaluate(slot.needs);
        }
        double value = variable.number();
        if (Double.isNaN(value)) {
            throw new IllegalStateException(variable.name() + " is NaN at t = " + instance.time() + " s");
        }
        return value;
    }

    /** Sets a numeric variable of this instance's component, whatever its type. */
    public void set(Variable<?> variable, double value) {
        if (variable.causality() == Causality.PARAMETER && variable.number() == value) {
            return;
        }
        requireSettable(variable);
        double legal = variable.admit(value);
        if (variable.number() != legal) {
            prepareChange(variable);
            variable.restore(legal);
        }
    }

    /**
     * The change of some unknowns along a direction in the states, inputs, parameters and time, by central differences.
     * After initialisation every condition is frozen. The instance is left as it was.
     */
    public void directionalDerivative(int[] unknowns, int[] knowns, double[] seed, double[] result) {
        instance.mode.require(instance.mode != Mode.FAILED, "take a derivative");
        Variable<?>[] outputs = new Variable<?>[unknowns.length];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = isNumericOutput(index.get(unknowns[i])) ? index.get(unknowns[i]) : real(unknowns[i]);
        }
        @Nullable Real[] inputs = new Real[knowns.length];
        for (int i = 0; i < inputs.length; i++) {
            // OMSimulator lists every dependency, of whatever type, and seeds one.
            boolean idle =
                    knowns[i] == Instance.TIME_REFERENCE || (seed[i] == 0 && !(index.get(knowns[i]) instanceof Real));
            inputs[i] = idle ? null : real(knowns[i]);
        }
        prepareRead();
        new DirectionalDerivative(model, instance.mode.isStarting(), outputs).compute(inputs, seed, result);
    }

    /** Guesses from the order of the last step, which touches less memory than the index does. */
    private @Nullable Slot next(int reference) {
        Slot before = latest;
        Slot slot = before == null ? null : before.successor;
        if (slot == null || slot.reference != reference) {
            slot = index.find(reference);
            if (before != null && slot != null) {
                before.successor = slot;
            }
        }
        latest = slot;
        return slot;
    }

    private static boolean isNumericOutput(Variable<?> variable) {
        return variable.causality() == Causality.OUTPUT && !(variable instanceof Text);
    }

    private void prepareRead() {
        Mode mode = instance.mode;
        if (instance.kind == Instance.Kind.CO_SIMULATION && (mode == Mode.STEP || mode == Mode.TERMINATED)) {
            model.preview();
        } else {
            instance.startIfNeeded();
        }
    }

    private void prepareChange(Variable<?> variable) {
        if (variable instanceof State) {
            instance.restartIfNeeded();
        }
        model.invalidate();
        instance.noteChange(variable);
        if (variable.causality() == Causality.PARAMETER) {
            model.parametersChanged();
        }
        if (!variable.isContinuous()) {
            model.setEventPending(true);
        }
    }

    private void requireSettable(Variable<?> variable) {
        Mode mode = instance.mode;
        if (variable.causality().isSettable()) {
            boolean live =
                    variable.causality() == Causality.INPUT || variable.isTunable() || instance.isBeforeFirstEvent();
            if (!(mode.isRunning() ? live : mode.isStarting())) {
                throw mode.refusal("set " + variable.name());
            }
        } else if (!(variable instanceof State && instance.kind == Instance.Kind.MODEL_EXCHANGE && mode.isRunning())) {
            throw new IllegalArgumentException(variable.name() + " is worked out by the model and cannot be set");
        }
    }

    private Real real(int reference) {
        if (index.get(reference) instanceof Real real) {
            return real;
        }
        throw wrongType(reference, "a real");
    }

    private Variable<?> levelled(int reference) {
        Variable<?> variable = index.get(reference);
        if (instance.flavour.isLevel(variable)) {
            return variable;
        }
        throw wrongType(reference, "a real");
    }

    private Variable<?> integer(int reference) {
        Variable<?> variable = index.get(reference);
        if (variable instanceof Whole
                || variable instanceof Choice
                || (variable instanceof Flag && instance.flavour == Flavour.OPEN_MODELICA)) {
            return variable;
        }
        throw wrongType(reference, "an integer or an enumeration");
    }

    private Flag flag(int reference) {
        if (index.get(reference) instanceof Flag flag) {
            return flag;
        }
        throw wrongType(reference, "a Boolean");
    }

    private Text text(int reference) {
        if (index.get(reference) instanceof Text text) {
            return text;
        }
        throw wrongType(reference, "a string");
    }

    private IllegalArgumentException wrongType(int reference, String type) {
        return new IllegalArgumentException(index.get(reference).name() + " is not " + type);
    }
}
