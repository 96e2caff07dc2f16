package org.hres.fmi.runtime;

import java.util.ArrayList;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Declarations;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;

/** The calls of Model Exchange, and of event mode in FMI 3 Co-Simulation. Arrays may be longer than needed. */
public final class ModelExchange {
    private final Instance instance;
    private final Model model;
    private final State[] states;
    private final Condition[] conditions;
    private final Values statesBeforeEvent;

    ModelExchange(Instance instance) {
        this.instance = instance;
        model = instance.model;
        Declarations declarations = model.component.declarations();
        states = declarations.states().toArray(new State[0]);
        conditions = declarations.conditions().toArray(new Condition[0]);
        statesBeforeEvent = new Values(new ArrayList<>(declarations.states()));
    }

    /**
     * What an event did. One update settles it, so no second one is ever needed.
     *
     * @param nextEventTime in s, or {@link Real#UNLIMITED} for none
     */
    public record EventResult(boolean statesChanged, boolean nominalsChanged, double nextEventTime) {}

    public int stateCount() {
        return states.length;
    }

    public int indicatorCount() {
        return conditions.length + instance.prompts.count();
    }

    public void enterEventMode() {
        instance.mode.require(
                instance.kind != Instance.Kind.CO_SIMULATION && instance.mode.isRunning(), "enter event mode");
        instance.mode = Mode.EVENT;
    }

    public EventResult updateDiscreteStates() {
        instance.mode.require(instance.mode == Mode.EVENT, "update the discrete states");
        instance.prompts.followLevels();
        boolean restarted = instance.confirmStart();
        boolean retuned = restarted || model.isEventPending();
        statesBeforeEvent.capture();
        model.settle();
        return new EventResult(
                restarted || statesBeforeEvent.changed(),
                retuned,
                model.equations().nextTimeEvent());
    }

    public void enterContinuousTimeMode() {
        requireModelExchange(instance.mode == Mode.EVENT, "enter continuous-time mode");
        instance.confirmStart();
        instance.mode = Mode.CONTINUOUS_TIME;
    }

    /** Says whether the importer must enter event mode: it may have missed a crossing that an input's jump made. */
    public boolean completedIntegratorStep() {
        requireModelExchange(instance.mode == Mode.CONTINUOUS_TIME, "complete an integrator step");
        model.checkRange(0);
        return model.hasEvent() || instance.prompts.isEventDue();
    }

    public void setTime(double time) {
        requireModelExchange(instance.mode.isRunning(), "set the time");
        if (!(Math.abs(time) < Real.UNLIMITED)) {
            throw new IllegalArgumentException("cannot set the time to " + time + " s");
        }
        model.invalidate();
        model.component.declarations().setTime(time);
    }

    public void setContinuousStates(double[] values) {
        requireModelExchange(instance.mode.isRunning(), "set the states");
        for (int i = 0; i < states.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(states[i].name() + " is " + values[i] + "; it must be finite");
            }
        }
        if (instance.isStillInitialising()) {
            return;
        }
        instance.restartIfNeeded();
        model.invalidate();
        for (int i = 0; i < states.length; i++) {
            states[i].set(values[i]);
        }
    }

    public void getContinuousStates(double[] values) {
        prepareRead();
        for (int i = 0; i < states.length; i++) {
            values[i] = states[i].get();
        }
    }

    public void getNominals(double[] values) {
        prepareRead();
        for (int i = 0; i < states.length; i++) {
            values[i] = states[i].nominal();
        }
    }

    public void getDerivatives(double[] values) {
        prepareRead();
        model.evaluate(Model.LOCALS);
        for (int i = 0; i < states.length; i++) {
            values[i] = states[i].isActive() ? states[i].rate() : 0;
        }
    }

    public void getEventIndicators(double[] values) {
        prepareRead();
        model.evaluate(Model.LOCALS);
        for (int i = 0; i < conditions.length; i++) {
            values[i] = conditions[i].indicator().get();
        }
        instance.prompts.indicators(values, conditions.length);
    }

    private void prepareRead() {
        requireModelExchange(true, "read the states");
        instance.startIfNeeded();
        model.equations();
    }

    private void requireModelExchange(boolean allowed, String action) {
        if (instance.kind != Instance.Kind.MODEL_EXCHANGE) {
            throw new IllegalStateException("cannot " + action + " in Co-Simulation");
        }
        instance.mode.require(allowed, action);
    }
}
