package org.hres.fmi.bridge;

import org.hres.fmi.component.Real;
import org.hres.fmi.runtime.CoSimulation;
import org.hres.fmi.runtime.Instance;
import org.hres.fmi.runtime.ModelExchange;
import org.teavm.interop.Address;
import org.teavm.interop.Export;

/** Co-Simulation, Model Exchange and events. */
final class SimulationCalls {
    // The bits of the results, as java.h names them.
    private static final int EARLY_RETURN = 1;
    private static final int EVENT_HANDLING_NEEDED = 2;
    private static final int STATES_CHANGED = 4;
    private static final int NOMINALS_CHANGED = 8;
    private static final int NEXT_EVENT_DEFINED = 16;
    private static final int HAS_WARNING = 32;

    private SimulationCalls() {}

    @Export(name = "hres_java_step")
    static int step(int handle, double from, double size, int earlyReturnAllowed) {
        Instance instance = Hosted.instance(handle);
        CoSimulation stepping = instance.coSimulation();
        boolean complete = stepping.doStep(from, size, earlyReturnAllowed != 0);
        return (complete ? 0 : EARLY_RETURN)
                | (stepping.eventHandlingNeeded() ? EVENT_HANDLING_NEEDED : 0)
                | warningBit(instance);
    }

    static int warningBit(Instance instance) {
        return instance.hasWarning() ? HAS_WARNING : 0;
    }

    @Export(name = "hres_java_time")
    static double time(int handle) {
        return Hosted.instance(handle).time();
    }

    @Export(name = "hres_java_enter_step_mode")
    static void enterStepMode(int handle) {
        Hosted.instance(handle).coSimulation().enterStepMode();
    }

    @Export(name = "hres_java_enter_event_mode")
    static void enterEventMode(int handle) {
        model(handle).enterEventMode();
    }

    @Export(name = "hres_java_update_discrete_states")
    static int updateDiscreteStates(int handle, Address nextEventTime) {
        ModelExchange.EventResult result = model(handle).updateDiscreteStates();
        nextEventTime.putDouble(result.nextEventTime());
        return (result.statesChanged() ? STATES_CHANGED : 0)
                | (result.nominalsChanged() ? NOMINALS_CHANGED : 0)
                | (result.nextEventTime() < Real.UNLIMITED ? NEXT_EVENT_DEFINED : 0);
    }

    @Export(name = "hres_java_enter_continuous_time_mode")
    static void enterContinuousTimeMode(int handle) {
        model(handle).enterContinuousTimeMode();
    }

    @Export(name = "hres_java_completed_integrator_step")
    static int completedIntegratorStep(int handle) {
        Instance instance = Hosted.instance(handle);
        return (instance.modelExchange().completedIntegratorStep() ? EVENT_HANDLING_NEEDED : 0) | warningBit(instance);
    }

    @Export(name = "hres_java_set_time")
    static void setTime(int handle, double time) {
        model(handle).setTime(time);
    }

    @Export(name = "hres_java_state_count")
    static int stateCount(int handle) {
        return model(handle).stateCount();
    }

    @Export(name = "hres_java_indicator_count")
    static int indicatorCount(int handle) {
        return model(handle).indicatorCount();
    }

    @Export(name = "hres_java_set_states")
    static void setStates(int handle, Address values, long count) {
        double[] vector = stateVector(handle, values, count);
        HostMemory.read(values, vector, (int) count);
        model(handle).setContinuousStates(vector);
    }

    @Export(name = "hres_java_get_states")
    static void getStates(int handle, Address values, long count) {
        double[] vector = stateVector(handle, values, count);
        model(handle).getContinuousStates(vector);
        HostMemory.write(vector, values, (int) count);
    }

    @Export(name = "hres_java_get_nominals")
    static void getNominals(int handle, Address values, long count) {
        double[] vector = stateVector(handle, values, count);
        model(handle).getNominals(vector);
        HostMemory.write(vector, values, (int) count);
    }

    @Export(name = "hres_java_get_derivatives")
    static void getDerivatives(int handle, Address values, long count) {
        double[] vector = stateVector(handle, values, count);
        model(handle).getDerivatives(vector);
        HostMemory.write(vector, values, (int) count);
    }

    @Export(name = "hres_java_get_indicators")
    static void getIndicators(int handle, Address values, long count) {
        double[] vector = vector(handle, HostMemory.length(values, count), indicatorCount(handle), "event indicators");
        model(handle).getEventIndicators(vector);
        HostMemory.write(vector, values, (int) count);
    }

    private static ModelExchange model(int handle) {
        return Hosted.instance(handle).modelExchange();
    }

    private static double[] stateVector(int handle, Address values, long count) {
        return vector(handle, HostMemory.length(values, count), stateCount(handle), "continuous states");
    }

    private static double[] vector(int handle, int length, int expected, String content) {
        if (length != expected) {
            throw new IllegalArgumentException("the FMU has " + expected + " " + content + ", not " + length);
        }
        return Hosted.get(handle).vector;
    }
}
