package org.hres.ssp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.hres.quantity.PhysicalUnit;
import org.jspecify.annotations.Nullable;

/** One element of a system, in its place in the hierarchy: an FMU, a system, or a signal dictionary's stand-in. */
final class Block {
    /** A connector as declared. */
    record Connector(String kind, Optional<PhysicalUnit> unit) {}

    final @Nullable Block parent;
    final String name;
    final Element xml;
    final Map<String, Block> children = new LinkedHashMap<>();
    final Map<String, Connector> connectors = new LinkedHashMap<>();

    /** The values bound to its variables or connectors, in rising precedence. */
    final List<BoundValue> values = new ArrayList<>();

    /** Where the FMU is, if it is one. */
    @Nullable
    Location fmu;

    Block(@Nullable Block parent, String name, Element xml) {
        this.parent = parent;
        this.name = name;
        this.xml = xml;
    }

    /** The names from below the top system down to this one, joined by dots. */
    String path() {
        return parent == null || parent.parent == null ? name : parent.path() + "." + name;
    }

    void declareConnectors(Element owner, Document document) {
        for (Element connector : owner.all("Connectors", "Connector")) {
            Optional<PhysicalUnit> unit = connector.children().stream()
                    .flatMap(type -> document.unitOf(type).stream())
                    .findFirst();
            connectors.putIfAbsent(connector.required("name"), new Connector(connector.text("kind", ""), unit));
        }
    }

    /** Hands a value to all that its hierarchical name can mean here: names may hold dots, so it may be several. */
    void bind(BoundValue value) {
        if (fmu != null || connectors.containsKey(value.name())) {
            values.add(value);
        }
        String target = value.name();
        for (int dot = target.indexOf('.'); dot >= 0; dot = target.indexOf('.', dot + 1)) {
            Block child = children.get(target.substring(0, dot));
            if (child != null) {
                child.bind(value.named(target.substring(dot + 1)));
            }
        }
    }
}
