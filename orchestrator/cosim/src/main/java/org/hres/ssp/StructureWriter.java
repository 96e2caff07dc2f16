package org.hres.ssp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.UnitDefinition;
import org.hres.fmi.xml.XmlTag;
import org.hres.system.Assignment;
import org.hres.system.Connection;
import org.hres.system.Member;
import org.hres.system.Timeline;
import org.hres.system.WiredSystem;

/** Writes a system description of SSP 1.0: one flat system, with each component's values inline. */
final class StructureWriter {
    private static final String SSP = "http://ssp-standard.org/SSP1/SystemStructure";

    /** One name for every component's set, because Ecos applies only the sets of a name that it is given. */
    private static final String PARAMETER_SET = "initialValues";

    private final WiredSystem system;
    private final List<Connection> connections;
    private final Consumer<String> warn;
    private final Map<String, String> renamed = new HashMap<>();
    private final XmlTag annotations = new XmlTag("ssd:Annotations");
    private final XmlTag run;
    private final Set<String> connected = new HashSet<>();
    private final XmlTag elements = new XmlTag("ssd:Elements");
    private final Map<String, UnitDefinition> units = new LinkedHashMap<>();
    private final List<Map<String, Long>> enumerations = new ArrayList<>();

    /** Takes the names of all components, and adds those that it gives in place of some. */
    StructureWriter(WiredSystem system, List<Connection> connections, Set<String> names, Consumer<String> warn) {
        this.system = system;
        this.warn = warn;
        OmSimulator.setStep(annotations, system.timeline().step());
        run = Annotations.write(annotations, system);
        for (Member member : system.members()) {
            String plain = OmSimulator.identifier(member.name());
            if (!plain.equals(member.name())) {
                renamed.put(member.name(), SspMembers.unique(plain, names));
                warn.accept("other masters will know " + member.name() + " as " + element(member.name())
                        + ", since OMSimulator takes only letters, digits and underscores");
            }
        }
        this.connections = connections;
        for (Connection wire : connections) {
            connected.add(wire.from().name());
            connected.add(wire.to().name());
        }
    }

    /** Our annotation of the system. */
    XmlTag run() {
        return run;
    }

    private String element(String member) {
        return renamed.getOrDefault(member, member);
    }

    /** Adds a component, and gives its name. */
    String component(Member member, String source, boolean exchange) {
        XmlTag component = elements.add("ssd:Component")
                .with("name", element(member.name()))
                .with("type", Hierarchy.FMU_TYPE)
                .with("source", source)
                .with("implementation", exchange ? "ModelExchange" : "CoSimulation");
        XmlTag connectors = new XmlTag("ssd:Connectors");
        for (ModelVariable variable : member.description().variables().values()) {
            // Several masters refuse a connector that is an enumeration, so one is declared only where it is wired.
            boolean shown = variable.causality() == ModelVariable.Causality.OUTPUT
                    && variable.type() != ModelVariable.Type.ENUMERATION;
            if (shown || connected.contains(member.name() + "." + variable.name())) {
                connector(connectors, variable);
            }
        }
        component.addUnlessEmpty(connectors);
        Map<String, Assignment> latest = new LinkedHashMap<>();
        member.parameters().forEach(each -> latest.put(each.port().variable().name(), each));
        latest.values().removeIf(value -> StartFiles.holds(member, value));
        latest.values().stream()
                .filter(value -> !value.port().variable().type().isNumeric())
                .forEach(text -> warn.accept("OMSimulator sets no strings from an archive, so there "
                        + text.port().name() + " keeps its start value"));
        if (!latest.isEmpty()) {
            XmlTag parameters = component
                    .add("ssd:ParameterBindings")
                    .add("ssd:ParameterBinding")
                    .add("ssd:ParameterValues")
                    .add("ssv:ParameterSet")
                    .with("version", "1.0")
                    .with("name", PARAMETER_SET)
                    .add("ssv:Parameters");
            latest.forEach(
                    (name, value) -> value(parameters.add("ssv:Parameter").with("name", name), value));
        }
        return element(member.name());
    }

    private void connector(XmlTag connectors, ModelVariable variable) {
        XmlTag type = connectors
                .add("ssd:Connector")
                .with("name", variable.name())
                .with("kind", variable.causality() == ModelVariable.Causality.INPUT ? "input" : "output")
                .add("ssc:" + typeName(variable));
        UnitDefinition unit = variable.unit();
        if (unit != null && variable.type().isFloat() && !unit.exponents().isEmpty()) {
            units.putIfAbsent(unit.name(), unit);
            type.with("unit", unit.name());
        }
        if (variable.type() == ModelVariable.Type.ENUMERATION) {
            if (!enumerations.contains(variable.items())) {
                enumerations.add(variable.items());
            }
            type.with("name", enumerationName(variable.items()));
        }
    }

    private String enumerationName(Map<String, Long> items) {
        return "Enumeration" + (enumerations.indexOf(items) + 1);
    }

    private static String typeName(ModelVariable variable) {
        return switch (variable.type()) {
            case FLOAT32, FLOAT64 -> "Real";
            case BOOLEAN -> "Boolean";
            case ENUMERATION -> "Enumeration";
            case STRING -> "String";
            case BINARY -> "Binary";
            default -> "Integer";
        };
    }

    /** An enumeration goes by its number, as FMI sets it, because few masters read an item's name. */
    private static void value(XmlTag parameter, Assignment value) {
        String type = typeName(value.port().variable()).replace("Enumeration", "Integer");
        XmlTag tag = parameter.add("ssv:" + type);
        switch (type) {
            case "Real" -> tag.with("value", value.number());
            case "Integer" -> tag.with("value", (long) value.number());
            case "Boolean" -> tag.with("value", Boolean.toString(value.number() != 0));
            default -> tag.with("value", value.text());
        }
    }

    /** The finished description. */
    String document(String topName) {
        XmlTag root = new XmlTag("ssd:SystemStructureDescription")
                .with("xmlns:ssd", SSP + "Description")
                .with("xmlns:ssc", SSP + "Common")
                .with("xmlns:ssv", SSP + "ParameterValues")
                .with("xmlns:hres", Annotations.NAMESPACE)
                .with("version", "1.0")
                .with("name", OmSimulator.identifier(system.name()))
                .with("generationTool", "HRES");
        XmlTag top = root.add("ssd:System").with("name", topName);
        top.addUnlessEmpty(elements);
        top.addUnlessEmpty(wires());
        top.addUnlessEmpty(annotations);
        root.addUnlessEmpty(enumerationDefinitions());
        root.addUnlessEmpty(unitDefinitions());
        Timeline timeline = system.timeline();
        XmlTag experiment = root.add("ssd:DefaultExperiment")
                .with("startTime", timeline.start())
                .with("stopTime", timeline.time(timeline.steps()));
        OmSimulator.annotate(experiment.add("ssd:Annotations"));
        return root.toDocument();
    }

    /** A wire's factor and offset include the conversion of units, so the master is told to add none. */
    private XmlTag wires() {
        XmlTag list = new XmlTag("ssd:Connections");
        for (Connection wire : connections) {
            XmlTag tag = list.add("ssd:Connection")
                    .with("startElement", element(wire.from().member()))
                    .with("startConnector", wire.from().variable().name())
                    .with("endElement", element(wire.to().member()))
                    .with("endConnector", wire.to().variable().name())
                    .with("suppressUnitConversion", "true");
            if (wire.factor() != 1 || wire.offset() != 0) {
                warn.accept("OMSimulator ignores the factor and offset of the connection to "
                        + wire.to().name() + ", and gives a wrong result");
                tag.add("ssc:LinearTransformation")
                        .with("factor", wire.factor())
                        .with("offset", wire.offset());
            }
        }
        return list;
    }

    private XmlTag enumerationDefinitions() {
        XmlTag list = new XmlTag("ssd:Enumerations");
        for (Map<String, Long> items : enumerations) {
            XmlTag enumeration = list.add("ssc:Enumeration").with("name", enumerationName(items));
            items.forEach((name, number) ->
                    enumeration.add("ssc:Item").with("name", name).with("value", number));
        }
        return list;
    }

    private XmlTag unitDefinitions() {
        XmlTag list = new XmlTag("ssd:Units");
        for (UnitDefinition unit : units.values()) {
            XmlTag base = list.add("ssc:Unit").with("name", unit.name()).add("ssc:BaseUnit");
            for (int i = 0; i < unit.exponents().size(); i++) {
                if (unit.exponents().get(i) != 0) {
                    base.with(UnitDefinition.BASES.get(i), unit.exponents().get(i));
                }
            }
            if (unit.factor() != 1 || unit.offset() != 0) {
                base.with("factor", unit.factor()).with("offset", unit.offset());
            }
        }
        return list;
    }
}
