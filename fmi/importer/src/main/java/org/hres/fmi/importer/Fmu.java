package org.hres.fmi.importer;

/** An opened FMU. Closing it, after its simulators, unloads it and removes its temporary files. */
public interface Fmu extends AutoCloseable {
    ModelDescription description();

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
    }
}
