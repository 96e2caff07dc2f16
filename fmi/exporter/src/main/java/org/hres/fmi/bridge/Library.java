package org.hres.fmi.bridge;

import java.util.List;
import org.hres.fmi.component.Component;
import org.hres.fmi.runtime.Instance;
import org.hres.fmi.runtime.Mode;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.runtime.ExceptionHandling;

/** The library's start, and the life of an instance. */
public final class Library {
    private Library() {}

    /** The classes whose {@link Export} methods C calls. C runs no class initialiser, so they have none. */
    public static List<Class<?>> entryClasses() {
        return List.of(Library.class, VariableCalls.class, SimulationCalls.class, SavedStateCalls.class);
    }

    /** TeaVM needs a main method, and runs it once its runtime is up. There is nothing to add. */
    public static void main(String[] arguments) {}

    @Export(name = "hres_java_instantiate")
    static int instantiate(Address token, Address resources, int coSimulation, int eventMode) {
        Instance.Kind stepping = eventMode != 0 ? Instance.Kind.CO_SIMULATION_WITH_EVENTS : Instance.Kind.CO_SIMULATION;
        Instance.Kind kind = coSimulation != 0 ? stepping : Instance.Kind.MODEL_EXCHANGE;
        String folder = ResourceLocation.toPath(HostMemory.text(resources));
        String text = HostMemory.text(token);
        return Hosted.add(new Instance(component(text), kind, new HostFiles(), folder, Token.flavour(text)));
    }

    @Export(name = "hres_java_free")
    static void free(int handle) {
        SavedStateCalls.freeAll(Hosted.get(handle));
        Hosted.remove(handle);
    }

    @Export(name = "hres_java_set_up")
    static void setUp(int handle, double tolerance, double start, double stop) {
        Hosted.instance(handle).setUpExperiment(tolerance, start, stop);
    }

    /** FMI 3's single call, which must leave the experiment alone if it is refused. */
    @Export(name = "hres_java_set_up_and_initialize")
    static void setUpAndInitialize(int handle, double tolerance, double start, double stop) {
        Instance instance = Hosted.instance(handle);
        if (instance.mode() == Mode.INSTANTIATED) {
            instance.setUpExperiment(tolerance, start, stop);
        }
        instance.enterInitializationMode();
    }

    @Export(name = "hres_java_enter_initialization")
    static void enterInitialization(int handle) {
        Hosted.instance(handle).enterInitializationMode();
    }

    @Export(name = "hres_java_exit_initialization")
    static int exitInitialization(int handle) {
        Instance instance = Hosted.instance(handle);
        instance.exitInitializationMode();
        return SimulationCalls.warningBit(instance);
    }

    @Export(name = "hres_java_terminate")
    static void terminate(int handle) {
        Hosted.instance(handle).terminate();
    }

    @Export(name = "hres_java_reset")
    static void reset(int handle) {
        Hosted.instance(handle).reset();
    }

    /** Writes the message of the exception that ended the last call. */
    @Export(name = "hres_java_describe_failure")
    static void describeFailure(Address message, int capacity) {
        Throwable failure = ExceptionHandling.catchException();
        String cause = failure.getMessage();
        writeMessage(
                cause != null
                        ? cause
                        : "the model failed with " + failure.getClass().getName(),
                message,
                capacity);
    }

    /** Writes the next warning to log, or an empty text. */
    @Export(name = "hres_java_take_warning")
    static void takeWarning(int handle, Address message, int capacity) {
        Instance instance = Hosted.instance(handle);
        writeMessage(instance.hasWarning() ? instance.takeWarning() : "", message, capacity);
    }

    /** A text that is too long is cut between letters. */
    private static void writeMessage(String text, Address message, int capacity) {
        byte[] bytes = HostMemory.terminated(text);
        int length = Math.min(bytes.length, capacity) - 1;
        while ((bytes[length] & 0xC0) == 0x80) {
            length--;
        }
        bytes[length] = 0;
        HostMemory.write(bytes, message, length + 1);
    }

    private static Component component(String token) {
        int index = 0;
        for (Component next = newComponent(index); next != null; next = newComponent(++index)) {
            if (Token.fits(token, next)) {
                return next;
            }
        }
        throw new IllegalArgumentException(
                "the GUID or instantiation token \"" + token + "\" is not the one in this FMU's modelDescription.xml");
    }

    /** Makes one of the module's components, or gives null past the last. The compiler writes this method. */
    private static native @Nullable Component newComponent(int index);
}
