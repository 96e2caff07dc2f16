package org.hres.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.loader.Fmus;
import org.hres.fmi.loader.Fmus.Interface;

/**
 * A user's FMU. It is native code under either engine.
 *
 * @param preferred the interface to use, where the FMU has both
 */
public record FmuFile(Path path, Interface preferred) implements FmuSource {
    @Override
    public Fmu open(Engine engine) {
        return Fmus.open(path, preferred);
    }

    @Override
    public InputStream archive() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public String label() {
        return path.toString();
    }
}
