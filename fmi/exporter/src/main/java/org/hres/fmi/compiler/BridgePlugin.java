package org.hres.fmi.compiler;

import org.hres.fmi.bridge.Library;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.interop.Export;
import org.teavm.model.MethodReader;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Fits TeaVM to FMUs. TeaVM finds this class through {@code META-INF/services}. */
public final class BridgePlugin implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.add(new ComponentList());
        host.add(new JavaArithmetic());
        host.add(new OwnCollector());
        host.add(new PlainExceptions());
        host.add(new ExportKeeper());
    }

    /** Marks the methods that only C calls as used, or TeaVM would drop them. */
    private static final class ExportKeeper extends AbstractDependencyListener {
        @Override
        public void started(DependencyAgent agent) {
            for (Class<?> entries : Library.entryClasses()) {
                for (MethodReader method :
                        agent.getClassSource().get(entries.getName()).getMethods()) {
                    if (method.getAnnotations().get(Export.class.getName()) != null) {
                        agent.linkMethod(method.getReference()).use();
                    }
                }
            }
        }
    }
}
