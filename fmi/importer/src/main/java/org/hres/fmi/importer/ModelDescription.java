package org.hres.fmi.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What an FMU says of itself.
 *
 * @param token the GUID or instantiation token
 * @param variables by name, in the description's order
 * @param platforms the names of the folders under {@code binaries}
 */
public record ModelDescription(
        String modelName,
        String description,
        String fmiVersion,
        String token,
        String generationTool,
        Capabilities capabilities,
        DefaultExperiment defaultExperiment,
        Map<String, ModelVariable> variables,
        List<String> platforms) {

    /** Whether a generation tool is HRES. */
    public static boolean isHres(String tool) {
        return tool.equals("HRES") || tool.startsWith("HRES ");
    }

    /** Whether another tool made it. */
    public boolean isForeign() {
        return !isHres(generationTool);
    }

    public Optional<ModelVariable> find(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /**
     * What the FMU offers; the last four are about the interface that its {@link Simulator} uses.
     *
     * @param outputsFollowInputs whether outputs may be read between setting inputs and stepping. FMI forbids that
     *     in Co-Simulation, so it holds for Model Exchange and for FMUs that HRES exported.
     */
    public record Capabilities(
            boolean coSimulation,
            boolean modelExchange,
            boolean canVaryStep,
            boolean canSaveState,
            boolean canSerializeState,
            boolean outputsFollowInputs) {}

    /** The run that the FMU proposes, in s. */
    public record DefaultExperiment(
            OptionalDouble startTime, OptionalDouble stopTime, OptionalDouble stepSize, OptionalDouble tolerance) {}
}
