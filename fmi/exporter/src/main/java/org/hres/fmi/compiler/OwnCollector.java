package org.hres.fmi.compiler;

import java.util.Map;
import org.teavm.interop.Import;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.runtime.GC;

/** Sends allocation to {@code heap.c} and {@code objects.c}, and empties TeaVM's own collector. */
final class OwnCollector implements ClassHolderTransformer {
    private static final Map<String, String> IN_C = Map.of(
            "org.teavm.runtime.GC.alloc", "hres_allocate",
            "org.teavm.runtime.Allocator.allocateMultiArray", "hres_allocate_arrays",
            "java.lang.Object.cloneLowLevel", "hres_clone");

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            String function = IN_C.get(type.getName() + "." + method.getName());
            if (function != null) {
                AnnotationHolder target = new AnnotationHolder(Import.class.getName());
                target.getValues().put("name", new AnnotationValue(function));
                method.getAnnotations().add(target);
                method.getModifiers().add(ElementModifier.NATIVE);
                method.setProgram(null);
            } else if (type.getName().equals(GC.class.getName())
                    && method.getProgram() != null
                    && method.getResultType().equals(ValueType.VOID)) {
                ProgramEmitter.create(method, context.getHierarchy()).exit();
            }
        }
    }
}
