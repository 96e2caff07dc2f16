package org.hres.fmi.binary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hres.fmi.description.Manifest;
import org.hres.fmi.exchange.ExchangeSimulator;
import org.hres.fmi.ffi.Function;
import org.hres.fmi.ffi.SharedLibrary;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.importer.Simulator;

/** An FMU's loaded library, and the instances that live in it. */
public final class Binary implements AutoCloseable {
    private final SharedLibrary library;
    private final Path resources;
    private final List<Session> instances = new ArrayList<>();
    private boolean fatal;

    /** Loads the library, or fails with the system's reason. */
    public Binary(Path file, Path resources) throws IOException {
        this.library = new SharedLibrary(file);
        this.resources = resources;
    }

    public synchronized Simulator instantiate(Manifest manifest, String name, Fmu.Log log) {
        if (fatal) {
            throw new FmuException("the FMU has had a fatal error, and takes no more calls");
        }
        if (manifest.singleInstance() && !instances.isEmpty()) {
            throw new FmuException("the FMU holds one instance at a time; open it again for another");
        }
        Session session = new Session(this, manifest, name, log);
        instances.add(session);
        try {
            NativeInstance instance = manifest.isFmi2()
                    ? Fmi2Instance.create(session, name, resources)
                    : Fmi3Instance.create(session, name, resources);
            return manifest.exchange()
                    ? new ExchangeSimulator(instance, new NativeEquations(session, instance.clocks))
                    : instance;
        } catch (FmuException refusal) {
            session.close();
            throw refusal;
        }
    }

    Function function(String name, String signature) {
        return library.find(name, signature)
                .orElseThrow(() -> new FmuException("the FMU's library lacks the function " + name));
    }

    /** After a fatal error FMI allows no call on any instance, not even to free it. */
    synchronized void abandon() {
        fatal = true;
        for (Session instance : instances) {
            instance.disown();
        }
    }

    synchronized void forget(Session instance) {
        instances.remove(instance);
    }

    /** Frees the instances that are left, and unloads the library unless it is beyond repair. */
    @Override
    public synchronized void close() {
        for (Session instance : List.copyOf(instances)) {
            instance.close();
        }
        if (!fatal) {
            library.close();
        }
    }
}
