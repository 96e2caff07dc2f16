package org.hres.fmi.importer;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** An opened FMU. Closing it, after its simulators, unloads it and removes its temporary files. */
public interface Fmu extends AutoCloseable {
    ModelDescription description();

    /**
     * Gives FMI 3 arrays their sizes, for the description and for instances made from now on.
     *
     * @param structuralParameters values by name; those that size no array are passed over
     */
    default void resize(Map<String, Long> structuralParameters) {}

    /**
     * Makes an instance. An FMU with Model Exchange alone is integrated by the importer.
     *
     * @throws FmuException if there is no binary for this platform, or the FMU refuses
     */
    Simulator instantiate(String name, Log log);

    @Override
    void close();

    /** Takes an instance's warnings. Its errors become an {@link FmuException} instead. */
    @FunctionalInterface
    interface Log {
        void warning(String message);

        /** What takes every message as it comes, if anything does. It is called from the FMU, and must not throw. */
        default Optional<Consumer<String>> transcript() {
            return Optional.empty();
        }
    }
}
