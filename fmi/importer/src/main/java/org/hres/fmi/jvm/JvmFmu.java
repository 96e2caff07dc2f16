package org.hres.fmi.jvm;

import java.util.function.Supplier;
import org.hres.fmi.component.Component;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.Simulator;

/** A Java component as an FMU, with no library and no files. */
public final class JvmFmu implements Fmu {
    private final Supplier<Component> components;
    private final ModelDescription description;

    /** The supplier gives a new component each time. */
    public JvmFmu(Supplier<Component> components) {
        this.components = components;
        description = Descriptions.of(components.get());
    }

    @Override
    public ModelDescription description() {
        return description;
    }

    @Override
    public Simulator instantiate(String name, Log log) {
        return new JvmSimulator(components.get(), log);
    }

    @Override
    public void close() {
        // Nothing was loaded or unpacked.
    }
}
