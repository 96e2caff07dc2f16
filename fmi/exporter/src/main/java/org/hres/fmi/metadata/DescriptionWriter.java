package org.hres.fmi.metadata;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hres.fmi.bridge.Token;
import org.hres.fmi.component.Causality;
import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Condition;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Knowns;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.fmi.component.Text;
import org.hres.fmi.component.Unit;
import org.hres.fmi.component.Variable;
import org.hres.fmi.component.Whole;
import org.hres.fmi.runtime.Bench;
import org.hres.fmi.runtime.Flavour;
import org.hres.fmi.runtime.Instance;
import org.hres.fmi.runtime.LocalFiles;
import org.hres.fmi.xml.XmlNumbers;
import org.hres.fmi.xml.XmlTag;

/** Writes {@code modelDescription.xml}, for Model Exchange and Co-Simulation together. */
public final class DescriptionWriter {
    private final Declaration declaration;
    private final Component component;
    private final Dialect dialect;
    private final int indicators;
    private final boolean fmi2;

    /** Starts the component on its start values, since that gives its states their nominal values. */
    public DescriptionWriter(Declaration declaration, FmiVersion version, Flavour flavour) {
        this.declaration = declaration;
        dialect = new Dialect(version, flavour);
        component = declaration.component();
        fmi2 = version == FmiVersion.FMI2;
        new Bench(component).start();
        indicators = new Instance(component, Instance.Kind.MODEL_EXCHANGE, new LocalFiles(), "", flavour)
                .modelExchange()
                .indicatorCount();
    }

    /**
     * The document.
     *
     * @param sourceFiles the files to compile, or none for an FMU without sources
     */
    public String write(String release, List<String> sourceFiles) {
        XmlTag root = new XmlTag("fmiModelDescription")
                .with("fmiVersion", dialect.version().number())
                .with("modelName", component.name())
                .with(fmi2 ? "guid" : "instantiationToken", Token.of(component, dialect.flavour()))
                .with("description", component.description())
                .with("version", release)
                .with("license", "Apache-2.0")
                .with("generationTool", "HRES " + release)
                .with("variableNamingConvention", "structured")
                .withIf(fmi2, "numberOfEventIndicators", indicators);
        addInterface(root, "ModelExchange", sourceFiles).withIf(!fmi2, "needsCompletedIntegratorStep", true);
        addInterface(root, "CoSimulation", sourceFiles)
                .with("canHandleVariableCommunicationStepSize", true)
                .withIf(!fmi2, "hasEventMode", true)
                .withIf(!fmi2, "mightReturnEarlyFromDoStep", true);
        root.addUnlessEmpty(Definitions.units(declaration));
        root.addUnlessEmpty(Definitions.types(declaration, dialect));
        XmlTag categories = root.add("LogCategories");
        categories.add("Category").with("name", "logStatusWarning").with("description", "The model has left its range");
        categories.add("Category").with("name", "logStatusError").with("description", "Why a call failed");
        root.add("DefaultExperiment")
                .with("startTime", 0)
                .with("stopTime", component.experiment().stopTime())
                .with("tolerance", Instance.DEFAULT_TOLERANCE)
                .with("stepSize", component.experiment().step());
        XmlTag variables = root.add("ModelVariables");
        if (dialect.declaresTime()) {
            addTime(variables);
        }
        declaration.variables().forEach(variable -> addVariable(variables, variable));
        addStructure(root.add("ModelStructure"));
        return root.toDocument();
    }

    private XmlTag addInterface(XmlTag root, String name, List<String> sourceFiles) {
        XmlTag element = root.add(name)
                .with("modelIdentifier", component.name())
                .withIf(fmi2, "canNotUseMemoryManagementFunctions", true)
                .with(fmi2 ? "canGetAndSetFMUstate" : "canGetAndSetFMUState", true)
                .with(fmi2 ? "canSerializeFMUstate" : "canSerializeFMUState", true)
                .with(fmi2 ? "providesDirectionalDerivative" : "providesDirectionalDerivatives", true);
        if (fmi2) {
            XmlTag files = new XmlTag("SourceFiles");
            sourceFiles.forEach(file -> files.add("File").with("name", file));
            element.addUnlessEmpty(files);
        }
        return element;
    }

    private void addTime(XmlTag variables) {
        XmlTag time = variables
                .add(fmi2 ? "ScalarVariable" : "Float64")
                .with("name", "time")
                .with("valueReference", Instance.TIME_REFERENCE)
                .with("description", "Simulation time")
                .with("causality", "independent")
                .with("variability", "continuous");
        (fmi2 ? time.add("Real") : time).with("unit", Unit.SECOND.symbol());
    }

    private void addVariable(XmlTag variables, Variable<?> variable) {
        XmlTag element = variables
                .add(fmi2 ? "ScalarVariable" : dialect.typeName(variable))
                .with("name", dialect.name(variable))
                .with("valueReference", variable.valueReference())
                .with("description", dialect.description(variable))
                .with("causality", Declaration.causality(variable))
                .with("variability", dialect.variability(variable, declaration.variability(variable)))
                .withIf(!variable.causality().isSettable(), "initial", "calculated");
        XmlTag type = fmi2 ? element.add(dialect.typeName(variable)) : element;
        if (variable instanceof Real real) {
            describeReal(type, real);
        } else if (variable instanceof Whole whole) {
            type.withIf(whole.minimum() > Integer.MIN_VALUE, "min", whole.minimum())
                    .withIf(whole.maximum() < Integer.MAX_VALUE, "max", whole.maximum());
        } else if (variable instanceof Flag && dialect.isNumbered(variable)) {
            type.with("min", 0).with("max", 1);
        } else if (variable instanceof Choice<?> choice && dialect.isNumbered(choice)) {
            type.with("min", 1).with("max", choice.literals().size());
        } else if (variable instanceof Choice<?> choice) {
            type.with("declaredType", Definitions.typeName(choice));
        }
        if (variable instanceof Text && !fmi2) {
            type.add("Start").with("value", Declaration.start(variable));
        } else if (variable.causality().isSettable()) {
            type.with(
                    "start",
                    dialect.isLevel(variable) || dialect.isNumbered(variable)
                            ? XmlNumbers.text(variable.number())
                            : Declaration.start(variable));
        }
    }

    private void describeReal(XmlTag type, Real real) {
        String unit = declaration.unit(real);
        Unit.Display display = real.unit().display();
        type.withIf(!unit.isEmpty(), "unit", unit);
        if (display != null && !real.isShownInSi()) {
            type.with("displayUnit", display.symbol());
        }
        type.withIf(real.unit() == Unit.KELVIN && real.isShownInSi(), "relativeQuantity", true)
                .withIf(Double.isFinite(real.minimum()), "min", real.minimum())
                .withIf(Double.isFinite(real.maximum()), "max", real.maximum())
                .withIf(declaration.isDerivative(real), "derivative", key(declaration.integral(real)));
        if (real instanceof State state) {
            type.with("nominal", state.nominal()).with("reinit", true);
        }
    }

    private void addStructure(XmlTag structure) {
        XmlTag outputs = fmi2 ? new XmlTag("Outputs") : structure;
        XmlTag derivatives = fmi2 ? new XmlTag("Derivatives") : structure;
        XmlTag initial = fmi2 ? new XmlTag("InitialUnknowns") : structure;
        declaration.variables(Causality.OUTPUT).forEach(output -> addUnknown(outputs, "Output", output, false));
        declaration
                .states()
                .forEach(state -> addUnknown(derivatives, "ContinuousStateDerivative", state.derivative(), false));
        declaration.initialUnknowns().forEach(unknown -> addUnknown(initial, "InitialUnknown", unknown, true));
        if (fmi2) {
            List.of(outputs, derivatives, initial).forEach(structure::addUnlessEmpty);
        } else {
            for (Condition condition : component.declarations().conditions()) {
                addUnknown(structure, "EventIndicator", condition.indicator(), false);
            }
        }
    }

    /** Any parameter may matter. FMI 2 counts parameters as knowns only at the start. */
    private void addUnknown(XmlTag list, String fmi3Name, Variable<?> unknown, boolean atStart) {
        Knowns knowns = atStart ? Knowns.atStart(component, unknown) : Knowns.of(component, unknown);
        Set<Integer> keys = new TreeSet<>();
        knowns.variables().forEach(known -> keys.add(key(known)));
        if (atStart || !fmi2) {
            declaration.variables(Causality.PARAMETER).forEach(parameter -> keys.add(key(parameter)));
        }
        if (knowns.time() && dialect.declaresTime()) {
            keys.add(fmi2 ? 1 : Instance.TIME_REFERENCE);
        }
        list.add(fmi2 ? "Unknown" : fmi3Name)
                .with(fmi2 ? "index" : "valueReference", key(unknown))
                .with("dependencies", keys.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }

    /** How the document refers to a variable. FMI 2 counts places from 1, and time comes first. */
    private int key(Variable<?> variable) {
        return fmi2
                ? declaration.variables().indexOf(variable) + (dialect.declaresTime() ? 2 : 1)
                : variable.valueReference();
    }
}
