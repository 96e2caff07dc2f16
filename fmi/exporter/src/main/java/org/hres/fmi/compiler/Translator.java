package org.hres.fmi.compiler;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.hres.fmi.bridge.Library;
import org.hres.fmi.component.Component;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Translates the bridge, and every component on the class path, to C. */
public final class Translator {
    private static final int MINIMUM_HEAP = 1 << 20;
    private static final int MAXIMUM_HEAP = 1 << 30;

    /** The parts of TeaVM's runtime that heap.c and idle.c replace, or that no FMU may use. */
    private static final Set<String> LEFT_OUT =
            Set.of("date.c", "fiber.c", "file.c", "heapdump.c", "heaptrace.c", "log.c", "memory.c", "time.c");

    private Translator() {}

    /** Writes the C files into an empty folder. {@code all.c} includes the others. */
    public static void translate(List<Path> classPath, Path folder) throws IOException {
        TeaVMTool tool = new TeaVMTool();
        tool.setTargetType(TeaVMTargetType.C);
        tool.setTargetDirectory(folder.toFile());
        tool.setMainClass(Library.class.getName());
        tool.setEntryPointName("teavm_main");
        tool.setClassLoader(Translator.class.getClassLoader());
        tool.setClassPath(
                classPath.stream().map(Path::toFile).map(File::getAbsoluteFile).toList());
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setObfuscated(true);
        tool.setAssertionsRemoved(true);
        tool.setMinHeapSize(MINIMUM_HEAP);
        tool.setMaxHeapSize(MAXIMUM_HEAP);
        try {
            tool.generate();
        } catch (TeaVMToolException failure) {
            throw new IOException("TeaVM failed", failure);
        }
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
            throw new IllegalArgumentException("the component uses Java that TeaVM cannot translate; see above");
        }
        dropUnsafeRuntime(folder);
        GeneratedCode code = new GeneratedCode(folder);
        DirectCalls.apply(code);
        IdleNullChecks.apply(
                code,
                ServiceLoader.load(Component.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
        Inlining.apply(code, FramePruner.apply(code, StartingClasses.apply(code)));
        code.save();
    }

    private static void dropUnsafeRuntime(Path folder) throws IOException {
        // As a system header, the generated code is exempt from the warnings that hand-written code must pass.
        List<String> includes = new ArrayList<>(List.of("#pragma GCC system_header\n", "#include \"direct.h\"\n"));
        for (String file : Files.readAllLines(folder.resolve("all.txt"))) {
            if (LEFT_OUT.contains(file)) {
                Files.delete(folder.resolve(file));
            } else {
                includes.add("#include \"" + file + "\"\n");
            }
        }
        includes.add("#include \"direct.c\"\n");
        Files.writeString(folder.resolve("all.c"), String.join("", includes));
        Files.delete(folder.resolve("all.txt"));
        Files.delete(folder.resolve("callsites.json"));
    }
}
