package org.hres.system;

import java.io.IOException;
import java.io.InputStream;
import org.hres.fmi.importer.Fmu;

/** Where a member's FMU comes from. */
public interface FmuSource {
    /** Opens a copy of its own. */
    Fmu open(Engine engine);

    /** The .fmu file's bytes. */
    InputStream archive() throws IOException;

    /** A built-in type's name, or a file's path. */
    String label();
}
