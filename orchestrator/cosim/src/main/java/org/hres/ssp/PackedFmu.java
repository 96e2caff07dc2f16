package org.hres.ssp;

import java.io.InputStream;
import org.hres.fmi.archive.UnreadableException;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.FmuException;
import org.hres.fmi.loader.Fmus;
import org.hres.system.Engine;
import org.hres.system.FmuSource;

/** An FMU that a system description names. It is native code under either engine. */
record PackedFmu(Location location, Fmus.Interface preferred) implements FmuSource {
    @Override
    public Fmu open(Engine engine) {
        return Fmus.open(label(), archive(), preferred);
    }

    @Override
    public InputStream archive() {
        try {
            return location.open();
        } catch (UnreadableException refusal) {
            throw new FmuException(refusal.place() + ": " + refusal.problem(), refusal);
        }
    }

    @Override
    public String label() {
        return location.label();
    }
}
