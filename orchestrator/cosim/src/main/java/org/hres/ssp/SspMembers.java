package org.hres.ssp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.Fmu;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.fmi.importer.ModelVariable.Variability;
import org.hres.fmi.loader.Fmus.Interface;
import org.hres.system.Assignment;
import org.hres.system.FmuLibrary;
import org.hres.system.Member;
import org.hres.system.Port;

/** The FMUs of a hierarchy, as members under their dotted paths, with the values that they start from. */
final class SspMembers {
    private final Map<Block, Member> members = new LinkedHashMap<>();
    private final Map<Block, Map<String, Assignment>> starts = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    SspMembers(List<Block> blocks, Bindings bindings, FmuLibrary library) {
        for (Block block : blocks) {
            if (block.fmu != null) {
                open(block, block.fmu, library);
            }
            for (BoundValue value : block.values) {
                List<Port> ports = block.fmu == null ? List.of() : ports(block, value.name());
                if (block.fmu == null || (!ports.isEmpty() && isSettable(ports.get(0)))) {
                    bindings.markUsed(value);
                    start(block, ports.isEmpty() ? List.of() : value.assign(ports));
                }
            }
        }
    }

    private void open(Block block, Location location, FmuLibrary library) {
        Element xml = block.xml;
        String implementation = xml.text("implementation", "any");
        boolean exchange = implementation.equals("ModelExchange");
        PackedFmu source = new PackedFmu(location, exchange ? Interface.MODEL_EXCHANGE : Interface.CO_SIMULATION);
        String name = unique(Annotations.path(block), names);
        Fmu fmu = library.get(source, name, xml.place());
        ModelDescription.Capabilities offers = fmu.description().capabilities();
        boolean available = exchange
                ? offers.modelExchange()
                : implementation.equals("any") || (implementation.equals("CoSimulation") && offers.coSimulation());
        if (!available) {
            throw xml.wrong("implementation", "CoSimulation or ModelExchange, and one that the FMU has");
        }
        Map<String, Long> sizes = new HashMap<>();
        for (BoundValue value : block.values) {
            fmu.description()
                    .find(value.name())
                    .filter(found -> found.causality() == Causality.STRUCTURAL_PARAMETER
                            && found.type().isNumeric())
                    .ifPresent(found -> sizes.put(found.name(), (long)
                            value.assign(List.of(new Port(name, found))).get(0).number()));
        }
        if (!sizes.isEmpty()) {
            fmu.resize(sizes);
        }
        Member member = new Member(name, source, fmu.description(), Annotations.pace(block), xml.place());
        members.put(block, member);
        start(block, StartFiles.declared(member));
    }

    /** The name, or the name with the first free number behind it. It is then taken. */
    static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }

    static boolean isSettable(Port port) {
        ModelVariable variable = port.variable();
        return variable.start() != null && variable.variability() != Variability.CONSTANT;
    }

    /** The scalar of this name, or the elements of the array; none if the FMU has neither. */
    List<Port> ports(Block block, String name) {
        Member member = member(block);
        if (member.port(name).isPresent()) {
            return List.of(member.port(name).get());
        }
        List<Port> elements = new ArrayList<>();
        for (ModelVariable variable : member.description().variables().values()) {
            if (variable.name().startsWith(name + "[")
                    && variable.name().substring(name.length()).matches("\\[[\\d,]+]")) {
                elements.add(new Port(member.name(), variable));
            }
        }
        return elements;
    }

    /** Gives start values, in place of any given before. */
    void start(Block block, List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            starts.computeIfAbsent(block, unused -> new LinkedHashMap<>())
                    .put(assignment.port().name(), assignment);
        }
    }

    Member member(Block block) {
        return Objects.requireNonNull(members.get(block));
    }

    /** Every member, with all that it has been given. */
    Map<Block, Member> finished() {
        Map<Block, Member> finished = new LinkedHashMap<>();
        members.forEach((block, member) -> finished.put(
                block,
                member.withParameters(
                        List.copyOf(starts.getOrDefault(block, Map.of()).values()))));
        return finished;
    }
}
