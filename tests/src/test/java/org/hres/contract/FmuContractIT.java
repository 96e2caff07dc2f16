package org.hres.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hres.contract.ContractRig.libraryIn;
import static org.hres.contract.ContractRig.run;
import static org.hres.contract.ContractRig.unpack;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.hres.fmi.component.Component;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs the contract suite in {@code tests/c} on both FMUs of every component. It watches the process through /proc. */
@EnabledOnOs(OS.LINUX)
class FmuContractIT {
    /** These take four fifths of the suite's time, and mostly try the runtime that all FMUs share. */
    private static final Set<String> SOAKS =
            Set.of("staysFlatOverInstanceCycles", "staysFlatOverLoadCycles", "keepsInstancesAndThreadsApart");

    /** The component that takes those, or "all". */
    private static final String SOAKED = System.getProperty("soak", "Grid");

    @TempDir
    private static Path work;

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    List<DynamicTest> everyFmuKeepsTheContract() throws IOException {
        String program = work.resolve("contract").toString();
        run("sh", "c/build.sh", "contract", program, "cc");
        List<String> checks = run(program);
        List<DynamicTest> tests = new ArrayList<>();
        for (Component component : ServiceLoader.load(Component.class)) {
            for (String version : List.of("fmi2", "fmi3")) {
                String fmu = version + "/" + component.name() + ".fmu";
                tests.add(dynamicTest(fmu + " standsAlone", () -> standsAlone(unpack(fmu, work), version)));
                boolean soaked = SOAKED.equals("all") || SOAKED.equals(component.name());
                for (String check : checks) {
                    if (soaked || !SOAKS.contains(check)) {
                        tests.add(dynamicTest(
                                fmu + " " + check,
                                () -> run(program, unpack(fmu, work).toString(), check)));
                    }
                }
            }
        }
        assertThat(checks).containsAll(SOAKS);
        assertThat(tests).as("-Dsoak").anyMatch(test -> test.getDisplayName().endsWith("Cycles"));
        return tests;
    }

    /** The library exports all of FMI and nothing else, and needs only the parts of the C library. */
    private static void standsAlone(Path folder, String version) throws IOException {
        String library = libraryIn(folder).toString();
        assertThat(run("nm", "--dynamic", "--defined-only", "--portability", library))
                .hasSize(version.equals("fmi2") ? 44 : 75)
                .allMatch(symbol -> symbol.startsWith(version));
        assertThat(run("readelf", "--dynamic", library))
                .filteredOn(line -> line.contains("(NEEDED)"))
                .isNotEmpty()
                .allMatch(line -> line.matches(".*\\[(libc|libm|libpthread|ld-linux[-\\w]*)\\.so.*"));
    }
}
