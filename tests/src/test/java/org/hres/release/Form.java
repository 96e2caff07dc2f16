package org.hres.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.Locale;
import java.util.ServiceLoader;
import org.hres.fmi.component.Component;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.loader.Fmus;

/** The forms in which today's build offers a built-in model. */
enum Form {
    JVM,
    FMI2,
    FMI3;

    Fmu open(String model) {
        return this == JVM ? inJvm(model) : Fmus.open(model + ".fmu", archive(model));
    }

    /** The {@code .fmu} file, which only a native build has. */
    InputStream archive(String model) {
        String path = "/fmus/" + name().toLowerCase(Locale.ROOT) + "/" + model + ".fmu";
        InputStream archive = Form.class.getResourceAsStream(path);
        assertThat(archive).as(path).isNotNull();
        return archive;
    }

    private static Fmu inJvm(String model) {
        return Fmus.inJvm(ServiceLoader.load(Component.class).stream()
                .filter(provider -> provider.get().name().equals(model))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the model " + model + " is gone")));
    }
}
