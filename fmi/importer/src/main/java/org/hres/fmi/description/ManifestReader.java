package org.hres.fmi.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelDescription.Capabilities;
import org.hres.fmi.importer.ModelDescription.DefaultExperiment;

/** Reads {@code modelDescription.xml}. What is wrong with it becomes an {@code UnreadableException}. */
public final class ManifestReader {
    private ManifestReader() {}

    /**
     * Reads the description for one interface.
     *
     * @param preferExchange which interface to take if the FMU has both
     * @param sizes values of structural parameters, by name, in place of their start values
     */
    public static Manifest read(Element root, List<String> platforms, boolean preferExchange, Map<String, Long> sizes) {
        String version = version(root);
        boolean fmi2 = version.startsWith("2.");
        Optional<Element> coSimulation = root.first("CoSimulation");
        Optional<Element> modelExchange = root.first("ModelExchange");
        if (coSimulation.isEmpty() && modelExchange.isEmpty()) {
            throw root.refusal("the FMU offers neither Co-Simulation nor Model Exchange");
        }
        boolean exchange = modelExchange.isPresent() && (preferExchange || coSimulation.isEmpty());
        Element chosen = (exchange ? modelExchange : coSimulation).orElseThrow();
        String tool = root.text("generationTool", "");
        boolean canSave = chosen.flag(fmi2 ? "canGetAndSetFMUstate" : "canGetAndSetFMUState");
        Capabilities capabilities = new Capabilities(
                coSimulation.isPresent(),
                modelExchange.isPresent(),
                exchange || chosen.flag("canHandleVariableCommunicationStepSize"),
                canSave,
                canSave && chosen.flag(fmi2 ? "canSerializeFMUstate" : "canSerializeFMUState"),
                exchange || ModelDescription.isHres(tool));
        VariableReader variables = new VariableReader(root, fmi2, sizes);
        ModelDescription description = new ModelDescription(
                root.required("modelName"),
                root.text("description", ""),
                version,
                root.required(fmi2 ? "guid" : "instantiationToken"),
                tool,
                capabilities,
                experiment(root),
                variables.byName(),
                platforms);
        return new Manifest(
                description,
                chosen.required("modelIdentifier"),
                exchange,
                chosen.flag("canBeInstantiatedOnlyOncePerProcess"),
                fmi2 ? !chosen.flag("completedIntegratorStepNotNeeded") : chosen.flag("needsCompletedIntegratorStep"),
                root.all("ModelStructure", "Derivatives", "Unknown").size(),
                indicators(root),
                logCategories(root),
                variables.arrays(),
                variables.sizes(),
                variables.clocks(),
                chosen.flag("hasEventMode"));
    }

    private static String version(Element root) {
        if (!root.name().equals("fmiModelDescription")) {
            throw root.refusal("is not an FMI model description");
        }
        String version = root.required("fmiVersion").strip();
        if (!version.startsWith("2.") && !version.startsWith("3.")) {
            throw root.refusal("the FMU is FMI " + version + "; export it as FMI 2.0 or 3.0");
        }
        return version;
    }

    private static int indicators(Element root) {
        String attribute = "numberOfEventIndicators";
        long count = root.optional(attribute) == null ? 0 : root.whole(attribute);
        if (count < 0 || count > VariableReader.MAXIMUM_SCALARS) {
            throw root.wrong(attribute, "from 0 to " + VariableReader.MAXIMUM_SCALARS);
        }
        return (int) count;
    }

    private static DefaultExperiment experiment(Element root) {
        Optional<Element> found = root.first("DefaultExperiment");
        if (found.isEmpty()) {
            OptionalDouble none = OptionalDouble.empty();
            return new DefaultExperiment(none, none, none, none);
        }
        Element run = found.get();
        return new DefaultExperiment(
                run.number("startTime"), run.number("stopTime"), run.number("stepSize"), run.number("tolerance"));
    }

    private static List<String> logCategories(Element root) {
        List<String> names = new ArrayList<>();
        for (Element category : root.all("LogCategories", "Category")) {
            names.add(category.required("name"));
        }
        return names;
    }
}
