package org.hres.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.input.InputException;

/**
 * The FMUs that one thread has open. Members of a built-in type share a library. Any other member has a copy of its
 * own, since many FMUs keep their state in globals.
 */
public final class FmuLibrary implements AutoCloseable {
    private final Engine engine;
    private final Optional<Consumer<String>> transcript;
    private final Map<String, Fmu> opened = new HashMap<>();

    public FmuLibrary(Engine engine) {
        this(engine, Optional.empty());
    }

    /** Takes what is to hear every message of the FMUs. */
    public FmuLibrary(Engine engine, Optional<Consumer<String>> transcript) {
        this.transcript = transcript;
        this.engine = engine;
    }

    /**
     * The FMU for a member, opened on first use.
     *
     * @param place where the member was declared, for errors
     */
    public Fmu get(FmuSource source, String member, String place) {
        String key = source instanceof BuiltIn
                ? source.label()
                : member + '\0' + source.label() + (source instanceof FmuFile file ? file.preferred() : "");
        try {
            return opened.computeIfAbsent(key, unused -> source.open(engine));
        } catch (FmuException unreadable) {
            throw new InputException(place, member + ": " + unreadable.getMessage(), unreadable);
        }
    }

    public Optional<Consumer<String>> transcript() {
        return transcript;
    }

    public Engine engine() {
        return engine;
    }

    @Override
    public void close() {
        opened.values().forEach(Fmu::close);
        opened.clear();
    }
}
