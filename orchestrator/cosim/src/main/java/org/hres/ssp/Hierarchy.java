package org.hres.ssp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.jspecify.annotations.Nullable;

/** Unfolds a description, and the descriptions and packages that it refers to, into blocks with their bound values. */
final class Hierarchy {
    static final String DEFAULT_DESCRIPTION = "SystemStructure.ssd";
    static final String FMU_TYPE = "application/x-fmu-sharedlibrary";

    private static final int MAXIMUM_DEPTH = 16;
    private static final int MAXIMUM_ELEMENTS = 2000;

    private final List<Block> blocks = new ArrayList<>();
    private final Bindings bindings;

    Hierarchy(Document top, Bindings bindings) {
        this.bindings = bindings;
        system(null, top.system(), top.system(), top, 0);
    }

    /** Every block, in the order of the documents. */
    List<Block> blocks() {
        return blocks;
    }

    private Block element(Block parent, Element xml, Document document, int depth) {
        if (xml.name().equals("System")) {
            return system(parent, xml, xml, document, depth);
        }
        Block block;
        if (xml.name().equals("Component")) {
            block = component(parent, xml, document, depth);
        } else {
            block = add(parent, xml, xml, depth);
        }
        block.declareConnectors(xml, document);
        bindings.apply(xml, block, document);
        return block;
    }

    /** A block's own bindings come after those of its elements, so that they win. */
    private Block system(@Nullable Block parent, Element naming, Element xml, Document document, int depth) {
        Block block = add(parent, naming, xml, depth);
        block.declareConnectors(xml, document);
        for (Element child : xml.within("Elements")) {
            Block inner = element(block, child, document, depth + 1);
            if (block.children.put(inner.name, inner) != null) {
                throw child.refusal("two elements of the system are named " + inner.name);
            }
        }
        bindings.apply(xml, block, document);
        return block;
    }

    private Block component(Block parent, Element xml, Document document, int depth) {
        String source = xml.text("source", "");
        if (source.isEmpty()) {
            throw xml.refusal(xml.required("name") + " has no source, so there is nothing to run");
        }
        String fragment = source.contains("#") ? Location.decode(source.substring(source.indexOf('#') + 1)) : "";
        if (source.startsWith("#")) {
            Element definition = withId(document.system(), fragment)
                    .orElseThrow(() -> xml.wrong("source", "the id of a system in this file"));
            return system(parent, xml, definition, document, depth);
        }
        Location location = document.location().resolve(xml);
        String type = xml.text("type", FMU_TYPE);
        if (type.equals(FMU_TYPE)) {
            Block block = add(parent, xml, xml, depth);
            block.fmu = location;
            return block;
        }
        Document inner = Document.structure(
                switch (type) {
                    case "application/x-ssp-definition" -> location;
                    case "application/x-ssp-package" ->
                        location.entry(fragment.isEmpty() ? DEFAULT_DESCRIPTION : fragment);
                    default -> throw xml.wrong("type", "that of an FMU, an SSD or an SSP");
                });
        return system(parent, xml, inner.system(), inner, depth);
    }

    private static Optional<Element> withId(Element system, String id) {
        if (id.equals(system.optional("id"))) {
            return Optional.of(system);
        }
        return system.all("Elements", "System").stream()
                .flatMap(inner -> withId(inner, id).stream())
                .findFirst();
    }

    private Block add(@Nullable Block parent, Element naming, Element xml, int depth) {
        if (depth > MAXIMUM_DEPTH) {
            throw naming.refusal("systems are nested deeper than the limit of " + MAXIMUM_DEPTH);
        }
        if (blocks.size() == MAXIMUM_ELEMENTS) {
            throw naming.refusal("the system has more elements than the limit of " + MAXIMUM_ELEMENTS);
        }
        Block block = new Block(parent, naming.required("name"), xml);
        blocks.add(block);
        return block;
    }
}
