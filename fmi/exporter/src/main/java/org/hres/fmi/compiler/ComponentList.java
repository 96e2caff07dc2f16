package org.hres.fmi.compiler;

import java.util.ServiceLoader;
import org.hres.fmi.bridge.Library;
import org.hres.fmi.component.Component;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Writes the library's factory from the list of services, since TeaVM's C for a service loader does not compile. */
final class ComponentList implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().equals(Library.class.getName())) {
            return;
        }
        MethodHolder factory = type.getMethod(new MethodDescriptor("newComponent", int.class, Component.class));
        factory.getModifiers().remove(ElementModifier.NATIVE);
        ProgramEmitter program = ProgramEmitter.create(factory, context.getHierarchy());
        ValueEmitter wanted = program.var(1, int.class);
        int index = 0;
        for (ServiceLoader.Provider<Component> provider :
                ServiceLoader.load(Component.class).stream().toList()) {
            program.when(wanted.isEqualTo(program.constant(index++)))
                    .thenDo(() -> program.construct(provider.type()).returnValue());
        }
        program.constantNull(Component.class).returnValue();
    }
}
