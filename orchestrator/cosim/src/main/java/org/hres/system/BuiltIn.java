package org.hres.system;

import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.hres.fmi.component.Component;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.loader.Fmus;

/** One of the FMUs that come with HRES, found on the class path. Its type is its class's simple name. */
public record BuiltIn(String type) implements FmuSource {
    private static final Map<String, ServiceLoader.Provider<Component>> COMPONENTS = new TreeMap<>();

    static {
        ServiceLoader.load(Component.class, BuiltIn.class.getClassLoader()).stream()
                .forEach(provider -> COMPONENTS.put(provider.type().getSimpleName(), provider));
    }

    /** The names of all built-in types, sorted. */
    public static Set<String> types() {
        return Collections.unmodifiableSet(COMPONENTS.keySet());
    }

    /** A new instance of the Java class. */
    public Component component() {
        return Objects.requireNonNull(COMPONENTS.get(type), type).get();
    }

    @Override
    public Fmu open(Engine engine) {
        return engine == Engine.JVM ? Fmus.inJvm(this::component) : Fmus.open(type + ".fmu", archive());
    }

    /** The FMI 2 file, which the master runs. */
    @Override
    public InputStream archive() {
        return built("fmi2/" + type + ".fmu");
    }

    /** One of the files that the native build made of it, by its path below {@code fmus}. */
    public InputStream built(String path) {
        InputStream bytes = BuiltIn.class.getResourceAsStream("/fmus/" + path);
        if (bytes == null) {
            throw new FmuException("this build of HRES has no native " + type + ".fmu; use --engine jvm");
        }
        return bytes;
    }

    @Override
    public String label() {
        return type;
    }
}
