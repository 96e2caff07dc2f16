package org.hres.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.hres.input.InputException;
import org.hres.plant.Topology;
import org.hres.system.FmuLibrary;

/** Reads any file that can be run: a scenario, an SSP archive, or one FMU. */
public final class SystemFile {
    private SystemFile() {}

    /** Reads a file by its extension, with overrides of the form {@code key.path=value}. */
    public static Setup read(Path file, List<String> overrides, FmuLibrary library, Consumer<String> warn) {
        return read(file, overrides, Optional.empty(), Topology.CURRENT, library, warn);
    }

    /**
     * The same, with all that a run can choose.
     *
     * @param inputs for one FMU, a table of its inputs
     * @param topology that of the checkpoint which the run will go on from
     */
    public static Setup read(
            Path file,
            List<String> overrides,
            Optional<Path> inputs,
            Topology topology,
            FmuLibrary library,
            Consumer<String> warn) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean isFmu = name.endsWith(".fmu");
        if (inputs.isPresent() && !isFmu) {
            throw new InputException("--input", "applies only to one .fmu; in a scenario, give a component inputs");
        }
        if (name.endsWith(".xml")) {
            throw new InputException(
                    file.toString(),
                    "HRES reads no XML system but SSP's .ssd. For an OSP system (OspSystemStructure.xml), list its FMUs and connections in a scenario, or export it as .ssp");
        }
        if (name.endsWith(".ssp") || name.endsWith(".ssd")) {
            return SspSetup.read(file, overrides, library, topology, warn);
        }
        Scenario scenario =
                isFmu ? SingleFmu.scenario(file, overrides, inputs, library, warn) : Scenario.read(file, overrides);
        return scenario.wire(library, scenario.seed(), topology, warn);
    }
}
