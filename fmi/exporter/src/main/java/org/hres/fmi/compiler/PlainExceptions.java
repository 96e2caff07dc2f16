package org.hres.fmi.compiler;

import java.util.Set;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Takes stack traces out of all exceptions, and localised messages, which do not compile, out of Hipparchus's. */
final class PlainExceptions implements ClassHolderTransformer {
    private static final Set<String> LOCALISED =
            Set.of("org.hipparchus.exception.MathRuntimeException", "org.hipparchus.exception.NullArgumentException");

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (LOCALISED.contains(type.getName())) {
            for (MethodHolder method : type.getMethods()) {
                if (method.getName().equals("getMessage") || method.getName().equals("getLocalizedMessage")) {
                    ProgramEmitter.create(method, context.getHierarchy())
                            .constant("a numerical method failed")
                            .returnValue();
                }
            }
        }
        if (type.getName().equals(Throwable.class.getName())) {
            MethodHolder method = type.getMethod(new MethodDescriptor("fillInStackTrace", Throwable.class));
            ProgramEmitter.create(method, context.getHierarchy())
                    .var(0, Throwable.class)
                    .returnValue();
        }
    }
}
