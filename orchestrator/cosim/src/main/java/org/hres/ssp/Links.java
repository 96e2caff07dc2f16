package org.hres.ssp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hres.fmi.archive.Element;
import org.hres.fmi.importer.ModelVariable.Causality;
import org.hres.input.Suggestions;
import org.hres.quantity.PhysicalUnit;
import org.hres.system.Connection;
import org.hres.system.Port;

/** Flattens a hierarchy's connections: follows each FMU's input back through the systems' connectors to its source. */
final class Links {
    private static final Set<String> TAKING = Set.of("input", "parameter", "structuralParameter");
    private static final Set<String> GIVING = Set.of("output", "calculatedParameter", "constant", "local");

    /**
     * A connector, a variable, or an entry of a dictionary.
     *
     * @param key unique among all ends
     * @param flow 1 if values leave it along the connection at hand, -1 if they enter it, 0 if that is open
     */
    private record End(String key, Block block, String name, List<Port> ports, Optional<PhysicalUnit> unit, int flow) {}

    private record Link(End from, End to, Element xml) {}

    private final List<Block> blocks;
    private final SspMembers components;
    private final Map<String, Link> incoming = new LinkedHashMap<>();
    private final List<Connection> connections = new ArrayList<>();

    private Links(List<Block> blocks, SspMembers components) {
        this.blocks = blocks;
        this.components = components;
    }

    /** The connections between FMUs. A value that comes from a system's connector becomes a start value instead. */
    static List<Connection> flatten(List<Block> blocks, SspMembers components) {
        Links links = new Links(blocks, components);
        for (Block system : blocks) {
            system.xml.all("Connections", "Connection").forEach(xml -> links.add(system, xml));
        }
        for (Link link : links.incoming.values()) {
            if (!link.to().ports().isEmpty()) {
                links.trace(link);
            }
        }
        return links.connections;
    }

    /** "Start" and "end" say nothing of the direction; the connectors' kinds do. */
    private void add(Block system, Element xml) {
        if (!xml.all("IntegerMappingTransformation", "MapEntry").isEmpty()
                || !xml.all("EnumerationMappingTransformation", "MapEntry").isEmpty()) {
            throw xml.refusal("a connection cannot map integers or enumerations here; only a parameter mapping can");
        }
        End start = end(system, xml, "start");
        End end = end(system, xml, "end");
        if (start.flow() != 0 && start.flow() == end.flow()) {
            throw xml.refusal(
                    start.name() + " and " + end.name() + " both " + (end.flow() > 0 ? "give" : "take") + " values");
        }
        Link link = end.flow() > start.flow() ? new Link(end, start, xml) : new Link(start, end, xml);
        Link other = incoming.put(link.to().key(), link);
        if (other != null) {
            throw xml.refusal(link.to().name() + " is already driven by the connection on line "
                    + other.xml().line());
        }
    }

    private End end(Block system, Element xml, String side) {
        if (xml.optional(side + "Indices") != null) {
            throw xml.refusal(side + "Indices are not supported; name the element, as in u[1], counting from 1");
        }
        String element = xml.text(side + "Element", "");
        Block block = element.isEmpty() ? system : system.children.get(element);
        if (block == null) {
            throw xml.refusal(
                    "there is no element \"" + element + "\"" + Suggestions.hint(element, system.children.keySet()));
        }
        String name = xml.required(side + "Connector");
        Block.Connector connector = block.connectors.get(name);
        Optional<PhysicalUnit> declared = connector == null ? Optional.empty() : connector.unit();
        if (block.fmu != null) {
            return variable(block, name, declared, xml);
        }
        if (connector == null) {
            throw xml.refusal(block.path() + " has no connector \"" + name + "\""
                    + Suggestions.hint(name, block.connectors.keySet()));
        }
        int flow = (GIVING.contains(connector.kind()) ? 1 : 0) - (TAKING.contains(connector.kind()) ? 1 : 0);
        String dictionary = block.xml.optional("dictionary");
        String key = dictionary == null ? key(block, name) : key(ownerOf(dictionary, block), dictionary + '\0' + name);
        return new End(key, block, name, List.of(), declared, element.isEmpty() ? -flow : flow);
    }

    /** The FMU knows its own unit best; the connector's counts only if it has none. */
    private End variable(Block block, String name, Optional<PhysicalUnit> declared, Element xml) {
        List<Port> ports = components.ports(block, name);
        if (ports.isEmpty()) {
            Set<String> known =
                    components.member(block).description().variables().keySet();
            throw xml.refusal(block.path() + " has no variable \"" + name + "\"" + Suggestions.hint(name, known));
        }
        Port first = ports.get(0);
        boolean takes = Set.of(Causality.INPUT, Causality.PARAMETER, Causality.STRUCTURAL_PARAMETER)
                .contains(first.variable().causality());
        return new End(key(block, name), block, name, ports, first.unit().or(() -> declared), takes ? -1 : 1);
    }

    private String key(Block block, String name) {
        return blocks.indexOf(block) + " " + name;
    }

    private static Block ownerOf(String dictionary, Block reference) {
        for (Block system = reference.parent; system != null; system = system.parent) {
            for (Element defined : system.xml.all("SignalDictionaries", "SignalDictionary")) {
                if (dictionary.equals(defined.optional("name"))) {
                    return system;
                }
            }
        }
        throw reference.xml.wrong("dictionary", "one that an enclosing system defines");
    }

    private void trace(Link last) {
        Deque<Link> way = new ArrayDeque<>();
        for (Link link = last; link != null; link = incoming.get(link.from().key())) {
            if (way.size() > incoming.size()) {
                throw last.xml().refusal("the connections to " + last.to().name() + " run in a circle");
            }
            way.addFirst(link);
        }
        End source = way.getFirst().from();
        if (!source.ports().isEmpty()) {
            connect(source, last, follow(Transfer.from(source.unit()), way));
            return;
        }
        // The outermost connector that has a value gives it; with none, the FMU keeps its own start value.
        for (; !way.isEmpty(); way.removeFirst()) {
            End connector = way.getFirst().from();
            Optional<BoundValue> value = connector.block().values.stream()
                    .filter(each -> each.name().equals(connector.name()))
                    .reduce((earlier, later) -> later);
            if (value.isPresent()) {
                Transfer transfer = follow(value.get().toward(connector.unit()), way);
                components.start(last.to().block(), value.get().assign(last.to().ports(), transfer));
                return;
            }
        }
    }

    private static Transfer follow(Transfer start, Deque<Link> way) {
        Transfer transfer = start;
        for (Link link : way) {
            transfer = transfer.along(link.xml(), link.to().unit());
        }
        return transfer;
    }

    private void connect(End source, Link last, Transfer transfer) {
        List<Port> targets = last.to().ports();
        Element xml = last.xml();
        if (source.ports().size() != targets.size()) {
            throw xml.refusal(source.name() + " has " + source.ports().size() + " elements, but "
                    + last.to().name() + " has " + targets.size());
        }
        for (int i = 0; i < targets.size(); i++) {
            Port from = source.ports().get(i);
            Port to = targets.get(i);
            if (to.variable().causality() != Causality.INPUT) {
                throw xml.refusal(to.name() + " is a parameter, which only a system's connector can set here");
            }
            connections.add(new Connection(from, to, transfer.factor(), transfer.offset(), xml.place()));
        }
    }
}
