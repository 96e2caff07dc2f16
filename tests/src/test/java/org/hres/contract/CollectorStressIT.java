package org.hres.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hres.contract.ContractRig.libraryIn;
import static org.hres.contract.ContractRig.run;
import static org.hres.contract.ContractRig.unpack;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hres.fmi.component.Component;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Builds a module's generated C with a collector that runs at every allocation and poisons what it frees. An object
 * that the collector misses, or whose frame was pruned, then changes a result or crashes the run.
 */
@EnabledOnOs(OS.LINUX)
class CollectorStressIT {
    /** The smallest module by default, since each is compiled again. */
    private static final String MODULES = System.getProperty("collector", "fmu-table");

    /** Unoptimised, since compiling takes most of the time. */
    private static final String OPTIONS = "-std=gnu11 -O0 -w -shared -fPIC -fvisibility=hidden -fwrapv"
            + " -fno-strict-aliasing -ffp-contract=off -DHRES_OWN_BUILD -DHRES_COLLECTOR_STRESS";

    private static final Path ROOT = Path.of("..");
    private static final List<String> FILES = List.of("runtime.c", "instance.c", "platform.c", "fmi3.c");
    private static final Pattern COUNTS = Pattern.compile("(\\d+) allocations, (\\d+) collections");

    @TempDir
    private static Path work;

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> collectingAtEveryAllocationGivesTheSameBits() throws IOException {
        Map<String, List<String>> modules = modules();
        List<String> chosen = MODULES.equals("all") ? List.copyOf(modules.keySet()) : List.of(MODULES.split(","));
        assertThat(chosen).as("-Dcollector").isNotEmpty().isSubsetOf(modules.keySet());
        String program = work.resolve("lifecycle").toString();
        run("sh", "c/build.sh", "lifecycle", program, "cc");
        return chosen.stream()
                .map(name -> dynamicTest(name, () -> {
                    Path library = work.resolve(name + ".so");
                    compileUnderStress(ROOT.resolve(name).resolve("target/native/sources"), library);
                    for (String component : modules.get(name)) {
                        assertSameBits(program, component, library);
                    }
                }));
    }

    /** The names of all components, by the folder of the module that built their FMUs. */
    private static Map<String, List<String>> modules() throws IOException {
        Map<String, List<String>> modules = new TreeMap<>();
        for (Component component : ServiceLoader.load(Component.class)) {
            modules.computeIfAbsent(moduleOf(component), name -> new ArrayList<>())
                    .add(component.name());
        }
        return modules;
    }

    private static String moduleOf(Component component) throws IOException {
        String fmu = "target/classes/fmus/fmi3/" + component.name() + ".fmu";
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(folder -> Files.exists(folder.resolve(fmu)))
                    .map(folder -> folder.getFileName().toString())
                    .findAny()
                    .orElseThrow(() -> new AssertionError("no module has built " + fmu));
        }
    }

    private static void compileUnderStress(Path sources, Path library) throws IOException {
        List<String> command = new ArrayList<>(List.of("cc", "-o", library.toString()));
        command.addAll(List.of(OPTIONS.split(" ")));
        FILES.forEach(file -> command.add(sources.resolve(file).toString()));
        command.addAll(List.of("-pthread", "-lm"));
        run(command.toArray(String[]::new));
    }

    private static void assertSameBits(String program, String component, Path library) throws IOException {
        Path folder = unpack("fmi3/" + component + ".fmu", work);
        String samples = Path.of("c/samples").toAbsolutePath().toString();
        List<String> expected =
                run(program, folder.toString(), libraryIn(folder).toString(), samples);
        List<String> stressed = run(program, folder.toString(), library.toString(), samples);

        // Only a library under stress prints its counts, as it is unloaded.
        int last = stressed.size() - 1;
        assertThat(stressed.subList(0, last)).as(component).isEqualTo(expected);
        Matcher counts = COUNTS.matcher(stressed.get(last));
        assertThat(counts.matches()).as(stressed.get(last)).isTrue();
        assertThat(Long.parseLong(counts.group(2)))
                .as("collections in %s", component)
                .isPositive()
                .isEqualTo(Long.parseLong(counts.group(1)));
    }
}
