package org.hres.fmi.loader;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.hres.fmi.archive.Archive;
import org.hres.fmi.archive.UnreadableException;
import org.hres.fmi.component.Component;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.jvm.JvmFmu;

/**
 * Opens FMUs of FMI 2.0 and 3.0. Opening reads the description and runs none of the FMU's code; a fault in the file is
 * an {@link FmuException} that names it. Each opened FMU loads its own copy of the library, so two run in parallel.
 */
public final class Fmus {
    private Fmus() {}

    /** The FMI interfaces that can be simulated. */
    public enum Interface {
        CO_SIMULATION,
        MODEL_EXCHANGE
    }

    /** Opens a file, for Co-Simulation if it has that. */
    public static Fmu open(Path file) {
        return open(file, Interface.CO_SIMULATION);
    }

    /** Opens a file, for the preferred interface if it has that, and otherwise for the other. */
    public static Fmu open(Path file, Interface preferred) {
        try {
            return new ArchivedFmu(Archive.open(file.toString(), file), preferred);
        } catch (UnreadableException unreadable) {
            throw refusal(unreadable);
        }
    }

    /** Reads an FMU from a stream, which it closes. Messages call it by the label. */
    public static Fmu open(String label, InputStream content) {
        return open(label, content, Interface.CO_SIMULATION);
    }

    /** As {@link #open(String, InputStream)}, for the preferred interface if the FMU has that. */
    public static Fmu open(String label, InputStream content, Interface preferred) {
        try {
            return new ArchivedFmu(Archive.open(label, content), preferred);
        } catch (UnreadableException unreadable) {
            throw refusal(unreadable);
        }
    }

    /** Runs a component in the JVM. The supplier gives a new one for each instance. */
    public static Fmu inJvm(Supplier<Component> components) {
        return new JvmFmu(components);
    }

    static FmuException refusal(UnreadableException cause) {
        return new FmuException(cause.place() + ": " + cause.problem(), cause);
    }
}
